// Lets the app go on when a browser's Translate, or an extension, has rewritten the page.
//
// Yew never looks at the page: it keeps the nodes that it made, and takes them to be where it put them. So this script
// notes each element's children as Yew left them, and puts them back just before Yew changes one. A translator then
// sees a whole new sentence, and translates that. Elements that Yew leaves alone keep their translation.
(() => {
  "use strict";

  /** @type {WeakMap<Node, Node[]>} */
  const ownChildren = new WeakMap();
  /** @type {WeakMap<Node, Node>} */
  const ownParent = new WeakMap();
  /** @type {WeakMap<Node, string | null>} */
  const ownText = new WeakMap();
  /**
   * The elements that contain a sentence. A translator moves words within them, and into and out of their children.
   * @type {WeakSet<Node>}
   */
  const sentences = new WeakSet();
  /**
   * The elements restored in this render. No other script runs while Yew renders, so one check per render is enough.
   * @type {Set<Node>}
   */
  const restored = new Set();

  /** Returns a node's children. This is much faster than iterating over `childNodes`. @param {Node} parent */
  function childrenOf(parent) {
    const children = [];
    for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
    return children;
  }

  /** @param {Node} parent */
  function markRestored(parent) {
    if (restored.size === 0) queueMicrotask(() => restored.clear());
    restored.add(parent);
  }

  /**
   * Restores the children that Yew gave to `parent`. A child in the right position is not moved, since it may have the
   * focus.
   * @param {Node} parent @param {boolean} isInSentence
   */
  function restoreChildren(parent, isInSentence = sentences.has(parent)) {
    const children = ownChildren.get(parent);
    if (!children || restored.has(parent)) return;
    markRestored(parent);

    for (const child of childrenOf(parent)) {
      if (ownParent.get(child) !== parent) child.remove();
    }
    let next = parent.firstChild;
    for (const child of children) {
      if (child === next) next = next.nextSibling;
      else parent.insertBefore(child, next);
      const text = ownText.get(child) ?? null;
      if (child.nodeValue !== text) child.nodeValue = text;
      if (isInSentence) restoreChildren(child, true);
    }
  }

  /**
   * Restores an element and the sentence around it. If the element was replaced by a copy, it is put back.
   * @param {Node} element
   */
  function restore(element) {
    if (restored.has(element)) return;
    for (let node = element, parent; (parent = ownParent.get(node)); node = parent) {
      if (sentences.has(parent) || node.parentNode !== parent) restoreChildren(parent);
    }
    restoreChildren(element);
  }

  /** @param {Node} node */
  function disown(node) {
    const parent = ownParent.get(node);
    const siblings = parent && ownChildren.get(parent);
    siblings?.splice(siblings.indexOf(node), 1);
    ownParent.delete(node);
  }

  /** @this {Node} @param {Node} node @param {Node | null} next */
  function insertBefore(node, next) {
    // Shapes are many and change often, and pictures are marked as not to be translated.
    if (this instanceof SVGElement) return this.insertBefore(node, next);

    if (!ownChildren.has(this)) adoptChildren(this);
    restore(this);
    this.insertBefore(node, next);
    // No translator has touched a new node, and most insertions during a render go into new nodes.
    if (ownParent.has(node)) disown(node);
    else markRestored(node);
    const children = ownChildren.get(this) ?? [];
    children.splice(next ? children.indexOf(next) : children.length, 0, node);
    own(node, this);
    return node;
  }

  /** @param {Node} node @param {Node} parent */
  function own(node, parent) {
    ownParent.set(node, parent);
    if (!(node instanceof Text) || ownText.has(node)) return;
    ownText.set(node, node.data);
    sentences.add(parent);
  }

  /** @param {Node} parent */
  function adoptChildren(parent) {
    const children = childrenOf(parent);
    ownChildren.set(parent, children);
    for (const child of children) own(child, parent);
  }

  /** @this {Node} @param {Node} node */
  function removeChild(node) {
    if (ownParent.has(node)) restore(this);
    disown(node);
    return this.removeChild(node);
  }

  /** @this {Node} @param {string} text */
  function setNodeValue(text) {
    const parent = ownParent.get(this);
    if (parent) restore(parent);
    ownText.set(this, text);
    this.nodeValue = text;
  }

  // Other scripts keep the usual methods. At build time, scripts/finish_site.rs makes the app call these instead.
  Object.defineProperties(Node.prototype, {
    gj_insertBefore: { value: insertBefore },
    gj_removeChild: { value: removeChild },
    gj_nodeValue: { set: setNodeValue },
  });
})();
