//! A key for each row of the table, which follows its task through moves and renamings so that the focus does too.

use std::collections::HashMap;

use crate::model::Instance;

pub struct RowKeys {
    instance: Instance,
    keys: Vec<usize>,
    keys_given: usize,
}

impl Default for RowKeys {
    fn default() -> Self {
        Self { instance: Instance::empty(), keys: Vec::new(), keys_given: 0 }
    }
}

impl RowKeys {
    pub fn of(&self, task: usize) -> usize {
        self.keys[task]
    }

    pub fn catch_up(&mut self, instance: &Instance) {
        let old = self.instance.tasks();
        let new = instance.tasks();
        if std::ptr::eq(old, new) {
            return;
        }
        let mut unclaimed: HashMap<&str, usize> = HashMap::new();
        for (task, &key) in old.iter().zip(&self.keys) {
            unclaimed.insert(&task.id, key);
        }
        let by_name: Vec<Option<usize>> = new.iter().map(|task| unclaimed.remove(task.id.as_str())).collect();
        self.keys.clear();
        for (index, key) in by_name.into_iter().enumerate() {
            // A task with a new name takes the key of the task that was at its index, if that task's name is gone.
            let key = key.or_else(|| unclaimed.remove(old.get(index)?.id.as_str()));
            self.keys.push(key.unwrap_or(self.keys_given));
            self.keys_given += usize::from(key.is_none());
        }
        self.instance = instance.clone();
    }
}
