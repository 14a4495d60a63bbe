//! The Web Animations API, which web-sys has only among its unstable parts.

use js_sys::Object;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    pub type Animated;
    pub type Animation;

    #[wasm_bindgen(js_namespace = document, js_name = getAnimations)]
    fn animations_of_document() -> js_sys::Array;

    #[wasm_bindgen(method)]
    pub fn animate(this: &Animated, keyframes: &Object, timing: &Object) -> Animation;
    #[wasm_bindgen(method)]
    pub fn finish(this: &Animation);
    #[wasm_bindgen(method, setter)]
    pub fn set_onfinish(this: &Animation, callback: &JsValue);
    /// Returns the animated property, or `None` if the animation is not a CSS transition.
    #[wasm_bindgen(method, getter = transitionProperty)]
    pub fn transition_property(this: &Animation) -> Option<String>;
}

pub fn all_animations() -> impl Iterator<Item = Animation> {
    animations_of_document().into_iter().map(JsCast::unchecked_into)
}
