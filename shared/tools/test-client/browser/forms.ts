import type { FormField, FormRecord, FormType } from '../protocol.ts';
import { box, button, element } from './dom.ts';

/** The controls for one value: some beside its name, and some underneath. */
export interface Editor<Value = unknown> {
  readonly beside?: HTMLElement;
  readonly below?: HTMLElement;
  /** The value as JSON. Numbers stay text, so that no digit is lost on the way. */
  read(): Value;
}

/** Where in a form a value is. */
export interface Place {
  /** Such as `order.Lines[0].Price`. It names the control for screen readers. */
  readonly path: string;
  readonly records: readonly FormRecord[];
  /** The records around the value, outermost first. */
  readonly around: readonly FormRecord[];
}

/** Records deeper than this, and those inside themselves, start closed: a form for all of them would never end. */
const OPEN_DEPTH = 3;

export function fieldsEditor(fields: readonly FormField[], place: Place): Editor<object> {
  const editors = fields.map((field) => {
    const path = place.path ? `${place.path}.${field.key}` : field.key;
    return { field, editor: editorFor(field.type, { ...place, path }, field.startsNull) };
  });
  return {
    below: box('fields', ...editors.map(({ field, editor }) => row(field.key, field.type, editor))),
    read: () => Object.fromEntries(editors.map(({ field, editor }) => [field.key, editor.read()])),
  };
}

function row(name: string, type: FormType, { beside, below }: Editor, extra?: HTMLElement): HTMLElement {
  const title = box('name', element('span', {}, name), element('small', {}, type.label));
  return box('field', box('row', title, box('controls', beside, extra)), below && box('nested', below));
}

function editorFor(type: FormType, place: Place, startsNull = false): Editor {
  switch (type.kind) {
    case 'text':
      return textEditor(type.initial, type.isFree, place);
    case 'any':
      return jsonEditor(place);
    case 'boolean': {
      const [label, input] = checkbox('true', place.path);
      return { beside: label, read: () => input.checked };
    }
    case 'enum': {
      const select = dropdown(type.names, place.path);
      return { beside: select, read: () => type.names[select.selectedIndex] };
    }
    case 'flags': {
      const boxes = type.names.map((name) => checkbox(name, `${place.path} ${name}`));
      const beside = box('flags', ...boxes.map(([label]) => label));
      return { beside, read: () => type.names.filter((_, index) => boxes[index]?.[1].checked) };
    }
    case 'nullable':
      return switchable(() => opened(type.inner, place), place, startsNull || startsClosed(type.inner, place), null);
    case 'list':
      return listEditor(type.item, place);
    case 'pair':
      return fieldsEditor(type.fields, place);
    case 'record':
      return startsClosed(type, place) ? switchable(() => opened(type, place), place, true) : opened(type, place);
  }
}

function startsClosed(type: FormType, { around, records }: Place): boolean {
  if (type.kind !== 'record') return false;
  return around.length >= OPEN_DEPTH || around.some((outer) => type.choices.some((at) => records[at] === outer));
}

function opened(type: FormType, place: Place): Editor {
  if (type.kind !== 'record') return editorFor(type, place);
  return recordEditor(
    type.choices.flatMap((at) => place.records[at] ?? []),
    place,
  );
}

function checkbox(text: string, ariaLabel: string): [HTMLLabelElement, HTMLInputElement] {
  const input = element('input', { type: 'checkbox', ariaLabel });
  return [element('label', { className: 'check' }, input, text), input];
}

function dropdown(names: readonly string[], ariaLabel: string): HTMLSelectElement {
  return element('select', { ariaLabel }, ...names.map((name) => element('option', {}, name)));
}

function textEditor(value: string, isFree: boolean, { path }: Place): Editor<string> {
  const properties = { value, ariaLabel: path, spellcheck: false };
  const input = isFree ? element('textarea', { ...properties, rows: 1 }) : element('input', properties);
  return { beside: input, read: () => input.value };
}

/** Where any type is allowed, the value is typed as JSON. What is not JSON is text. */
function jsonEditor(place: Place): Editor {
  const { beside, read } = textEditor('null', true, place);
  return {
    beside,
    read() {
      try {
        return JSON.parse(read());
      } catch {
        return read();
      }
    },
  };
}

/** A value that can be switched off, and is then null or left out. Its controls are made when first needed. */
function switchable(make: () => Editor, { path }: Place, startsOff: boolean, off?: null): Editor {
  const word = off === null ? 'null' : 'left out';
  const [label, input] = checkbox(word, `${path} is ${word}`);
  const [beside, below] = [box('inner'), box('')];
  let editor: Editor | undefined;
  const update = (): void => {
    if (!input.checked && !editor) {
      editor = make();
      if (editor.beside) beside.append(editor.beside);
      if (editor.below) below.append(editor.below);
    }
    beside.classList.toggle('off', input.checked);
    below.hidden = input.checked;
  };
  input.checked = startsOff;
  input.onchange = update;
  update();
  return { beside: box('controls', beside, label), below, read: () => (input.checked ? off : editor?.read()) };
}

/** A record, with a choice of subtype if it has any. Each subtype keeps what was typed for it. */
function recordEditor(choices: readonly FormRecord[], place: Place): Editor {
  const names = choices.map(({ name }) => name);
  const select = dropdown(names, `${place.path} type`);
  const below = box('');
  const editors: Editor<object>[] = [];
  const update = (): void => {
    const record = choices[select.selectedIndex];
    if (!record) return;
    editors[select.selectedIndex] ??= fieldsEditor(record.fields, { ...place, around: [...place.around, record] });
    below.replaceChildren(editors[select.selectedIndex]?.below ?? '');
  };
  select.onchange = update;
  update();
  const mark = (): object => (select.selectedIndex > 0 ? { $type: names[select.selectedIndex] } : {});
  const beside = choices.length > 1 ? select : undefined;
  return { beside, below, read: () => ({ ...mark(), ...editors[select.selectedIndex]?.read() }) };
}

function listEditor(item: FormType, place: Place): Editor {
  const items = new Set<Editor>();
  const below = box('items');
  let added = 0;
  const add = (): void => {
    const path = `${place.path}[${added++}]`;
    // Whoever adds an item wants to fill it in, however deep it lies.
    const editor = editorFor(item, { ...place, path, around: [] });
    const remove = button('Remove', () => {
      items.delete(editor);
      line.remove();
    });
    remove.ariaLabel = `Remove ${path}`;
    const line = row('', item, editor, remove);
    items.add(editor);
    below.append(line);
  };
  const beside = Object.assign(button('+ Add', add), { ariaLabel: `Add to ${place.path}` });
  return { beside, below, read: () => [...items].map((editor) => editor.read()) };
}
