// The same markup and operations go to native controls and to the kit's, and a form has to see no difference.
import { expect } from '@open-wc/testing';
import {
  isFirefox,
  keyDown,
  keyUp,
  mouse,
  press,
  skipInFirefox,
  type,
} from '../../support/input.js';
import { countDifferences, pixelsOf } from '../../support/pixels.js';
import { $, attach, frames, onCleanup, record, seeded } from '../../support/scene.js';

const SEEDS = Number(document.documentElement.dataset.seeds ?? 6);

const NATIVE = {
  around: (content) => content,
  input: (attributes) => `<input ${attributes}>`,
  checkbox: (attributes) => `<input type="checkbox" ${attributes}>`,
  slider: (attributes) => `<input type="range" ${attributes}>`,
  textarea: (attributes, text) => `<textarea ${attributes}>${text}</textarea>`,
  select: (attributes, options) => `<select ${attributes}>${options}</select>`,
  button: (attributes) => `<button ${attributes}>Go</button>`,
  radios: (radios) => radios.map((one) => `<input type="radio" name="r" ${one}>`).join(''),
};

const tag =
  (name) =>
  (attributes, content = '') =>
    `<nc-${name} ${attributes}>${content}</nc-${name}>`;

const OURS = {
  around: (content) =>
    `<nc-canvas width="300" height="400"><nc-column align="start">${content}</nc-column></nc-canvas>`,
  ...Object.fromEntries(
    ['input', 'checkbox', 'slider', 'textarea', 'select', 'button'].map((name) => [
      name,
      tag(name),
    ]),
  ),
  radios: (radios) =>
    tag('radio-group')('name="r"', radios.map((one) => tag('radio')(one)).join('')),
};

const FLAGS = Object.keys(ValidityState.prototype);
const dataOf = (form) => String(new URLSearchParams(new FormData(form)));

function stateOf({ id, value, checked, validity, willValidate }) {
  // A native control that is not validated keeps some flags, and has no use for them.
  const flags = willValidate ? FLAGS.filter((flag) => validity[flag]) : [];
  // Firefox finds bad input in a date field that a script has emptied.
  const kept = flags.filter((flag) => !(isFirefox && id === 'd' && flag === 'badInput'));
  return `${id}=${JSON.stringify(value)}${checked ? ' checked' : ''} ${kept}`;
}

/** What a script sees of a form, after each step and from inside its listeners. */
async function run(kit, markupOf, steps, formAttributes = '') {
  const container = attach(`<form ${formAttributes}>${kit.around(markupOf(kit))}</form>`);
  const form = container.firstChild;
  await $('nc-canvas')?.updateComplete;
  const log = [];
  const stop = new AbortController();
  for (const name of ['input', 'change', 'submit', 'reset', 'invalid']) {
    const note = (event) => {
      if (name === 'submit') event.preventDefault();
      // A group of radios speaks for them, and has no id here.
      log.push(`  ${name} at ${event.target.id}: ${dataOf(form)}`);
    };
    document.addEventListener(name, note, { capture: true, signal: stop.signal });
  }
  onCleanup(() => stop.abort());
  for (const step of [() => 'at first', ...steps]) {
    const name = await step(form, log);
    const states = Array.from(form.querySelectorAll('[id]'), stateOf);
    log.push(`${name ?? 'a step'}: ${states.join('; ')}; ${dataOf(form)}`);
  }
  stop.abort();
  document.activeElement.blur();
  container.remove();
  return log;
}

async function expectAsNative(...options) {
  const expected = await run(NATIVE, ...options);
  const log = await run(OURS, ...options);
  for (const [i, line] of expected.entries())
    expect(log[i] === line, `${log[i]}\nis natively\n${line}\nafter\n${log[i - 1]}`).to.equal(true);
  expect(log.length).to.equal(expected.length);
}

const enter = (id, text) => async () => {
  $(`#${id}`).focus();
  $(`#${id}`).select();
  await press('Backspace');
  await type(text);
  $(`#${id}`).blur();
  return `type ${text} into ${id}`;
};
const key = (id, name) => async () => {
  $(`#${id}`).focus();
  await press(name);
  return `${name} in ${id}`;
};
const withControl = async (name) => {
  await keyDown('Control');
  await press(name);
  await keyUp('Control');
};
const paste = (id, text) => async () => {
  const source = attach('<textarea></textarea>').firstChild;
  source.value = text;
  source.select();
  await withControl('c');
  source.remove();
  $(`#${id}`).focus();
  $(`#${id}`).select();
  await withControl('v');
  $(`#${id}`).blur();
  return `paste ${JSON.stringify(text)} into ${id}`;
};
const radio = (value) => $(`[value=${value}]:is([type=radio], nc-radio)`);
const onRadio = (value, name, act) => async () => (await act(radio(value)), `${name} ${value}`);
const onOptions = (name, act) => async () => {
  act($('#s'), [...$('#s').children]);
  return `${name} in the options`;
};
const set = (id, property, value) => () => {
  $(`#${id}`)[property] = value;
  return `${id}.${property} = ${value}`;
};
const call =
  (id, method, ...options) =>
  () => {
    $(`#${id}`)[method](...options);
    return `${id}.${method}(${options})`;
  };
const setOptions = (id, html) => async () => {
  $(`#${id}`).innerHTML = html;
  return `options ${html}`;
};
const reset = (form) => (form.reset(), 'reset');

describe('as with native controls', () => {
  const NUMBER =
    (more = '') =>
    (kit) =>
      kit.input(`id="n" name="n" type="number" ${more}`);
  const SELECT =
    (options, more = '') =>
    (kit) =>
      kit.select(`id="s" name="s" ${more}`, options);
  // Each row: the markup, and the steps.
  const CASES = {
    'a slider’s steps count from its value': [
      (kit) => kit.slider('id="s" name="s" value="5" step="10"'),
      [key('s', 'ArrowRight'), call('s', 'stepUp', 2), call('s', 'stepDown'), reset],
    ],
    'a number’s steps count from its value': [
      NUMBER('value="1" step="2"'),
      [set('n', 'value', '4'), call('n', 'stepUp'), call('n', 'stepDown', 3)],
    ],
    'maxlength does not limit a number': [
      NUMBER('maxlength="2" pattern="x"'),
      [enter('n', '1234')],
    ],
    'a number field drops text that a script gives it': [NUMBER(), [set('n', 'value', '5x')]],
    'a value stays or goes as options are replaced': [
      SELECT('<option>a</option><option>b</option>'),
      [set('s', 'value', 'b'), setOptions('s', '<option>c</option><option>d</option>'), reset],
    ],
    'a chosen option that is disabled is not submitted': [
      SELECT(
        '<option>a</option><optgroup label="G" disabled><option selected>b</option></optgroup>',
        'required',
      ),
      [set('s', 'value', 'a')],
    ],
    'the last selected option wins': [
      SELECT('<option selected>a</option><option selected>b</option>'),
      [],
    ],
    'a radio is checked by its attribute': [
      (kit) => kit.radios(['value="a" checked', 'value="b" checked', 'value="c"']),
      [(form) => void (form.querySelector('[value=c]').checked = true), reset],
    ],
    'Enter submits from a form’s only field': [
      (kit) => kit.input('id="a" name="a"') + kit.checkbox('id="c" name="c"'),
      [key('a', 'Enter')],
    ],
    'Enter does not submit from one of two fields': [
      (kit) => kit.input('id="a" name="a"') + kit.input('id="b" name="b"'),
      [key('a', 'Enter')],
    ],
    'Enter on a checkbox submits only through a button': [
      (kit) => kit.checkbox('id="c" name="c"'),
      [
        key('c', 'Enter'),
        (form) => form.append(document.createElement('button')),
        key('c', 'Enter'),
      ],
    ],
    'formnovalidate skips validation': [
      (kit) => kit.input('id="a" name="a" required') + kit.button('type="submit" formnovalidate'),
      [(form) => form.querySelector('[formnovalidate]').click(), key('a', 'Enter')],
    ],
    'defaults are set and read by property': [
      (kit) =>
        kit.input('id="a" name="a"') +
        kit.checkbox('id="c" name="c"') +
        kit.textarea('id="t" name="t"', 'x'),
      [
        () => `${$('#t').defaultValue} ${$('#c').defaultChecked}`,
        set('a', 'defaultValue', 'd'),
        set('c', 'defaultChecked', true),
        set('t', 'defaultValue', 'y'),
        set('a', 'value', 'e'),
        reset,
      ],
    ],
    'setRangeText edits the value and the selection': [
      (kit) => kit.input('id="a" name="a"'),
      [
        set('a', 'value', 'abcdef'),
        call('a', 'setRangeText', 'XY', 1, 4, 'select'),
        () => `${$('#a').selectionStart} ${$('#a').selectionEnd}`,
        call('a', 'setRangeText', '-'),
        set('a', 'defaultValue', 'd'),
      ],
    ],
    'a checkbox’s click sees the new value, and can take it back': [
      (kit) => kit.checkbox('id="c" name="c"'),
      [
        (form, log) =>
          form.addEventListener('click', (event) => {
            log.push(`  click: ${dataOf(form)}`);
            if (log.length > 6) event.preventDefault();
          }),
        call('c', 'click'),
        call('c', 'click'),
        async () => (await mouse.clickOn($('#c')), frames(1)),
      ],
    ],
  };
  for (const [name, [markupOf, steps]] of Object.entries(CASES))
    it(name, () => expectAsNative(markupOf, steps));

  const TYPED = [
    ['number', '5.'],
    ['number', '+5'],
    ['number', '１２'],
    ['email', 'a@bücher.de'],
  ];
  for (const [kind, text] of TYPED) {
    it(`${text} is taken for a ${kind}`, async () => {
      skipInFirefox('its own fields read typed text differently from Chromium’s');
      const markupOf = (kit) => kit.input(`id="n" name="n" type="${kind}"`);
      const [expected, log] = [
        await run(NATIVE, markupOf, [enter('n', text)]),
        await run(OURS, markupOf, [enter('n', text)]),
      ];
      expect(log.at(-1)).to.equal(expected.at(-1)).and.contain('valid;');
    });
  }

  const DATES = [
    '',
    '2024-02-17',
    '2024-03-31',
    '2023-02-29',
    '3/8/2024',
    '0099-01-01',
    '12024-01-01',
  ];
  for (let seed = 1; seed <= SEEDS; seed++) {
    it(`seeded markup and operations give the same values, validity, data and events, seed ${seed}`, () => {
      const { pick } = seeded(seed * 15485863);
      const some = (...attributes) => attributes.filter(() => pick([true, false])).join(' ');
      const options = () =>
        ['a', 'b', 'c']
          .map((value) => `<option ${pick(['', '', 'selected'])}>${value}</option>`)
          .join('');
      const parts = [
        [
          'input',
          `id="t" name="t" ${some('required', 'value="ab"', 'maxlength="3"', 'pattern="a.*"')}`,
        ],
        [
          'input',
          `id="n" name="n" type="number" ${some('required', 'value="3"', 'min="2"', 'max="40"', 'step="4"')}`,
        ],
        ['checkbox', `id="c" name="c" ${some('checked', 'required', 'value="v"')}`],
        ['slider', `id="r" name="r" value="13" ${some('min="2"', 'max="50"', 'step="5"')}`],
        ['textarea', `id="a" name="a" ${some('required', 'maxlength="3"')}`, pick(['', 'x'])],
        ['select', `id="s" name="s"`, options()],
        ['radios', ['x', 'y', 'z'].map((value) => `value="${value}" ${pick(['', '', 'checked'])}`)],
        [
          'input',
          `id="d" name="d" type="date" ${some('required', 'value="2024-02-29"', 'min="2024-02-10"', 'max="2024-03-20"', 'step="7"')}`,
        ],
      ];
      const operations = [
        () => enter(pick(['t', 'a']), pick(['a', 'bcde'])),
        () => enter('n', pick(['7', '55', '6'])),
        () => set(pick(['t', 'a']), 'value', pick(['', 'abcde', 'z'])),
        () => set(pick(['n', 'r']), 'value', pick(['1', '18', '99'])),
        () => set('s', 'value', pick(['a', 'b', 'c'])),
        () => set('c', pick(['checked', 'defaultChecked']), pick([true, false])),
        () => set(pick(['t', 'n']), 'defaultValue', pick(['6', '11'])),
        () => set(pick(['t', 'n', 'c', 'a']), 'required', pick([true, false])),
        () => set('s', 'disabled', pick([true, false])),
        () => paste(pick(['t', 'a']), pick(['ab', 'abcdef', 'a\nb'])),
        () => paste('n', pick(['12', '6.5'])),
        () => onRadio(pick(['x', 'y', 'z']), 'click', (one) => one.click()),
        () => onRadio(pick(['x', 'y', 'z']), 'check', (one) => (one.checked = true)),
        () => onRadio(pick(['x', 'y', 'z']), 'uncheck', (one) => (one.checked = false)),
        () => onRadio(pick(['x', 'y']), 'arrow from', (one) => (one.focus(), press('ArrowDown'))),
        () => onOptions('remove the first', (_, [first]) => first?.remove()),
        () => onOptions('add one', (select) => select.append(new Option('e'))),
        () => set('d', pick(['value', 'defaultValue']), pick(DATES)),
        () => set('d', pick(['min', 'max']), pick(['2024-02-20', '2024-03-05'])),
        () => set('d', 'valueAsDate', pick([null, new Date(Date.UTC(2024, 2, 2, 23))])),
        () => set('d', 'valueAsNumber', pick([NaN, 1709e9])),
        () => call('d', pick(['stepUp', 'stepDown']), pick([1, 3])),
        () => () => `${$('#d').valueAsNumber} ${$('#d').valueAsDate?.toISOString()}`,
        () => key('c', 'Space'),
        () => key('r', pick(['ArrowRight', 'Home'])),
        () => call('c', 'click'),
        () => call(pick(['t', 'c']), 'setCustomValidity', pick(['', 'No'])),
        () => reset,
        () => (form) => `valid: ${form.checkValidity()}`,
      ];
      const steps = Array.from({ length: 30 }, () => pick(operations)());
      return expectAsNative(
        (kit) => parts.map(([name, ...rest]) => kit[name](...rest)).join(''),
        steps,
      );
    });
  }
});

describe('a form’s button', () => {
  it('gives its value to a dialog, and overrides how the form is sent', async () => {
    attach(
      `<dialog open><form method="dialog">${OURS.around(
        OURS.button('type="submit" value="yes"') +
          OURS.button('type="submit" name="b" value="v" formaction="/other" formmethod="post"'),
      )}</form></dialog>`,
    );
    await $('nc-canvas').updateComplete;
    const sent = [];
    const note = (event) => {
      event.preventDefault();
      const { formAction, formMethod } = event.submitter;
      sent.push(new URL(formAction).pathname, formMethod, dataOf(event.target));
    };
    $('form').addEventListener('submit', note, { once: true });
    $('[formaction]').click();
    await mouse.clickOn($('nc-button'));
    expect([sent, $('dialog').open, $('dialog').returnValue]).to.eql([
      ['/other', 'post', 'b=v'],
      false,
      'yes',
    ]);
    expect($('form').children.length).to.equal(1);
  });
});

describe('a number field', () => {
  it('takes the decimal mark and the digits of its language', async () => {
    const values = [];
    for (const [lang, text] of [
      ['de', '2,5'],
      ['ar-EG', '٢٫٥'],
      ['en', '2,5'],
      ['no tag', '2,5'],
    ]) {
      const container = attach(
        `<div lang="${lang}">${OURS.around(OURS.input('type="number" step="any"'))}</div>`,
      );
      $('nc-input').focus();
      await type(text);
      values.push([$('nc-input').value, $('nc-input').validity.badInput]);
      container.remove();
    }
    expect(values).to.eql([
      ['2.5', false],
      ['2.5', false],
      ['', true],
      ['', true],
    ]);
  });
});

describe('a select’s list', () => {
  it('leaves out hidden options, and passes over the headings of groups', async () => {
    attach(
      OURS.around(
        OURS.select(
          'aria-label="Tree"',
          `<option hidden value="">Choose</option><optgroup label="Broad"><nc-option>Ash</nc-option></optgroup>
          <optgroup label="Needles"><nc-option hidden>Fir</nc-option><option>Pine</option></optgroup>`,
        ),
      ),
    );
    const select = $('nc-select');
    const changes = record(select, 'change', () => select.value);
    expect(select.value).to.equal('');
    select.showPicker();
    for (const name of ['ArrowDown', 'Enter']) await press(name);
    select.showPicker();
    const rows = [...select.shadowRoot.querySelectorAll('[role=option]')];
    expect(rows.map(({ textContent }) => textContent)).to.eql(['Broad', 'Ash', 'Needles', 'Pine']);
    await mouse.clickOn(rows[2]);
    expect(select.open).to.equal(true);
    await mouse.clickOn(rows[1]);
    expect(changes).to.eql(['Pine', 'Ash']);
  });
});

describe('an indeterminate checkbox', () => {
  it('shows a tick once it is clicked', async () => {
    const [mixed, ticked] = ['', 'checked'].map(
      (attributes) =>
        attach(OURS.around(OURS.checkbox(attributes)).replace('400', '40')).firstChild,
    );
    $('nc-checkbox').indeterminate = true;
    await mixed.updateComplete;
    await mouse.clickOn($('nc-checkbox'));
    await mouse.click(500, 500);
    await Promise.all([mixed.updateComplete, ticked.updateComplete]);
    expect(countDifferences(pixelsOf(mixed), pixelsOf(ticked))).to.equal(0);
  });
});
