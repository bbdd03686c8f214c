import { createStore } from 'zustand/vanilla';
import type { Content } from '../../api/types';
import { getBlocks } from '../../content/tree';
import { withInitialBlocks } from '../../editor/initial-blocks';
import { createEditorStore, type EditorStore } from '../../editor/store/store';
import type { FormValues } from '../../forms/types';
import { changedFields, withDefaults } from '../../forms/values';
import type { Store } from '../../registry/types';
import type { FormSetup } from './load-form';
import { createEditLock, type EditLock } from './lock';
import { BLOCK_FIELDS, merge } from './merge/merge';
import type { Unconfirmed } from './saving/types';
import { translationOf } from './translation';

/** One opened form: what it holds, and how that differs from what the backend has. */
export interface EditSession extends FormSetup {
  store: EditorStore;
  /** The item that the address belongs to: the edited one, the new one's folder, or a translation's original. */
  context: Content;
  hasBlocks: boolean;
  /** A new item has none until it is stored. */
  lock?: EditLock;
  /** The new item, once it is stored. */
  created?: Content;
  /** Saves that were sent, and whose outcome is not known yet. */
  unconfirmed: Unconfirmed;
  /** The backend's version that the work builds on. For a new item, its defaults. */
  base: FormValues;
  /** What the form holds when nothing is changed. Unlike `base`, it has blocks to start from. */
  pristine: FormValues;
  /** Those of an item's keys that the form edits. */
  fieldsOf(item: FormValues): FormValues;
  /** The fields that were changed, with their new values. */
  changes(): FormValues;
  /**
   * Builds on `saved` from now on. The form takes its values, but for what was typed since `sent`.
   * `merged` says that it holds someone else's changes too.
   */
  rebase(saved: FormValues, sent: FormValues, merged: boolean): void;
  /** Goes on as the form of this item, which is the one that was added, or the same one at a new address. */
  follow(item: Content): void;
  setUnconfirmed(change: Partial<Unconfirmed>): void;
  /** Calls the listener whenever `changes` or `unconfirmed` may have changed. */
  subscribe(listener: () => void): () => void;
}

/** A page's blocks and their layout only make sense together. */
export function changesBetween(before: FormValues, after: FormValues): FormValues {
  const changes = changedFields(before, after);
  if (!BLOCK_FIELDS.some((name) => name in changes)) return changes;
  return { ...changes, blocks: after.blocks, blocks_layout: after.blocks_layout };
}

function baseOf({ mode, type, schema, language = '' }: FormSetup, context: Content): FormValues {
  if (mode === 'edit') return context;
  const carried = mode === 'create-translation' && translationOf(context, schema, language);
  return withDefaults(schema, { ...carried, '@type': type });
}

export function createEditSession(setup: FormSetup, context: Content, app: Store): EditSession {
  const { mode, type, schema, path } = setup;
  const hasBlocks = BLOCK_FIELDS.every((name) => name in schema.properties);
  const base = baseOf(setup, context);
  const pristine = hasBlocks ? withInitialBlocks(base, type) : base;
  const store = createEditorStore(pristine);
  const updates = createStore(() => 0);
  const notify = (): void => updates.setState((count) => count + 1);
  const fieldsOf = (item: FormValues): FormValues =>
    Object.fromEntries(Object.entries(item).filter(([name]) => Object.hasOwn(schema.properties, name)));

  const session: EditSession = {
    ...setup,
    store,
    context,
    hasBlocks,
    base,
    pristine,
    fieldsOf,
    unconfirmed: { forms: [], writes: [] },
    lock: mode === 'edit' ? createEditLock(app, path, context.lock) : undefined,
    changes: () => changesBetween(fieldsOf(session.pristine), fieldsOf(store.get())),
    rebase(saved, sent, merged) {
      const mine = fieldsOf(store.get());
      const { blocks, blocks_layout } = session.pristine;
      const next = hasBlocks && getBlocks(saved).length === 0 ? { ...saved, blocks, blocks_layout } : saved;
      const { value, conflicts } = merge({ base: fieldsOf(sent), mine, theirs: fieldsOf(next) });
      if (merged && conflicts.length > 0) {
        // What was typed meanwhile collides with their changes. Building on what was sent has the next save ask.
        session.base = { ...saved, ...fieldsOf(sent) };
        session.pristine = fieldsOf(sent);
        return notify();
      }
      const taken = changedFields(mine, value);
      session.base = saved;
      // Sharing the form's own objects lets the comparison after each keystroke pass over untouched blocks.
      session.pristine = { ...mine, ...changedFields(mine, fieldsOf(next)) };
      // An undo past a merge would take the other person's work away.
      if (Object.keys(taken).length > 0) store.replace({ ...store.get(), ...taken }, { undoable: !merged });
      notify();
    },
    follow({ '@id': address, lock }) {
      session.path = address;
      session.lock ??= createEditLock(app, address);
      session.lock.moveTo(address);
      session.lock.learn(lock);
    },
    setUnconfirmed(change) {
      session.unconfirmed = { ...session.unconfirmed, ...change };
      notify();
    },
    subscribe(listener) {
      const stops = [store.subscribe(listener), updates.subscribe(listener)];
      return () => stops.forEach((stop) => stop());
    },
  };
  return session;
}

export function isDirty(session: EditSession): boolean {
  return Object.keys(session.changes()).length > 0;
}
