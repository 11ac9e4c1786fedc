import { expect } from '@open-wc/testing';
import { accessibilityTree, devtools, keyDown, keyUp, mouse, press } from '../../support/input.js';
import { countDifferences, pixelsOf } from '../../support/pixels.js';
import {
  $,
  frames,
  mount,
  onCleanup,
  record,
  seeded,
  takeFaults,
  until,
} from '../../support/scene.js';
import {
  clickAt,
  expectCollected,
  expectReloads,
  primitivesOf,
  standIns,
  textsOf,
} from './support.js';

async function show(attributes, properties, canvasAttributes = '') {
  await mount(`<form><fieldset style="all:unset;display:block"><nc-canvas width="780" height="560" ${canvasAttributes}>
    <nc-calendar id="it" name="day" ${attributes}></nc-calendar></nc-canvas><label for="it">Arrival</label></fieldset></form>`);
  const calendar = Object.assign($('nc-calendar'), properties);
  await calendar.updateComplete;
  return calendar;
}
const FULL = 'width="100%" height="100%"';
const all = (selector) => standIns($('nc-calendar'), selector);
const labelled = (text) => all('[aria-label]').filter(({ ariaLabel }) => ariaLabel.includes(text));
const boxes = (text) => labelled(text).map((element) => element.getBoundingClientRect());
const drawn = () => textsOf($('nc-canvas'));
const submitted = () => new FormData($('form')).get('day');
async function focusedDay() {
  await $('nc-canvas').updateComplete;
  return all(`#${all('[role=grid]')[0].getAttribute('aria-activedescendant')}`)[0].ariaLabel;
}
/** The hours between which an event is drawn, by the labels down the side of the day view. */
function hoursOf(title) {
  const [one, late] = ['01', '21']
    .map((hour) => drawn().find(({ text }) => text === hour).rect)
    .map(({ y, height }) => y + height / 2);
  return boxes(title).map(({ top, bottom }) =>
    [top, bottom].map((y) => Math.round((1 + (20 * (y - one)) / (late - one)) * 4) / 4 + 0),
  );
}

describe('the days of <nc-calendar>', () => {
  it('lie under their weekdays, in seeded months with any first weekday', async () => {
    const [calendar, random] = [await show('locale="en-GB"'), seeded(4)];
    for (let run = 0; run < 25; run++) {
      const [year, month] = run
        ? [Math.floor(random.between(1890, 2110)), Math.floor(random.between(0, 12))]
        : [2024, 1];
      const firstWeekday = 1 + (run % 7);
      Object.assign(calendar, { date: new Date(year, month, 15), firstWeekday });
      await calendar.updateComplete;
      const headers = all('[role=columnheader]');
      const days = labelled(
        ` ${new Date(year, month).toLocaleString('en-GB', { month: 'long' })} `,
      );
      expect(days).to.have.length(new Date(year, month + 1, 0).getDate());
      days.forEach((day, i) => {
        const column = (new Date(year, month, i + 1).getDay() - firstWeekday + 7) % 7;
        expect(day.getBoundingClientRect().x).to.be.closeTo(
          headers[column].getBoundingClientRect().x,
          0.1,
        );
        expect(day.ariaLabel).to.match(new RegExp(`^${headers[column].textContent},? ${i + 1} `));
      });
    }
  });

  it('take their names, digits and first weekday from the locale or the page', async () => {
    const calendar = await show('date="2026-03-08"', {}, 'lang="de"');
    for (const [locale, first, title, day] of [
      [null, 'Montag', 'März 2026', '31'],
      ['en-US', 'Sunday', 'March 2026', '31'],
      ['ar-EG', 'السبت', 'مارس ٢٠٢٦', '٣١'],
      ['ja', '日曜日', '2026年3月', '31'],
    ]) {
      calendar.locale = locale;
      await calendar.updateComplete;
      expect(all('[role=columnheader]')[0].textContent).to.equal(first);
      expect(drawn().map(({ text }) => text)).to.include.members([title, day]);
    }
  });

  it('come once each in several months, which stay when one is chosen', async () => {
    const calendar = await show('months="2" value="2026-01-31"');
    expect([calendar.range, all('[role=gridcell][id]').length]).to.eql([
      { start: '2026-01-01', end: '2026-02-28' },
      59,
    ]);
    await clickAt(labelled('February 10')[0]);
    expect([calendar.value, calendar.range.start]).to.eql(['2026-02-10', '2026-01-01']);
    calendar.value = '2026-07-04';
    expect(calendar.range).to.eql({ start: '2026-06-01', end: '2026-07-31' });
    await expect($('form')).to.be.accessible();
    await expectReloads($('nc-canvas'));
  });

  it('keep their numbers in rows that are too low for them', async () => {
    await show('date="2026-02-01" months="2" width="300" height="320" locale="en"');
    expect(drawn().filter(({ text }) => /^\d\d?$/.test(text))).to.have.length(28 + 31);
  });

  it('end with the year 9999', async () => {
    const { range } = await show('date="9999-12-31" months="2"');
    expect(range).to.eql({ start: '9999-12-01', end: '9999-12-31' });
  });

  it('are gone through by the keys of a date picker', async () => {
    const calendar = await show('value="2024-01-31"');
    const ranges = record(calendar, 'nc-navigate', ({ detail }) => detail.start);
    calendar.focus();
    const steps = [
      ['PageDown', 'February 29'],
      ['ArrowRight', 'March 1'],
      ['ArrowDown', 'March 8'],
      ['Home', 'March 3'],
      ['End', 'March 9'],
      ['ArrowUp', 'March 2'],
      ['ArrowLeft', 'March 1'],
    ];
    for (const [key, day] of steps) {
      await press(key);
      expect(await focusedDay(), key).to.include(`${day}, 2024`);
      const [ring, [box]] = [primitivesOf($('nc-canvas')).at(-1).outline, boxes(`${day},`)];
      expect(
        Math.hypot(
          ring.x + ring.width / 2 - box.x - box.width / 2,
          ring.y + ring.height / 2 - box.y - box.height / 2,
        ),
      ).to.be.below(1);
    }
    await keyDown('Shift');
    await press('PageUp');
    await keyUp('Shift');
    expect(submitted()).to.equal('2024-01-31');
    await press('Enter');
    expect([submitted(), ranges]).to.eql([
      '2023-03-01',
      ['2024-02-01', '2024-03-01', '2023-03-01'],
    ]);
  });

  it('run from right to left under dir="rtl"', async () => {
    const calendar = await show('value="2026-03-10"', {}, 'dir="rtl"');
    expect(boxes('March 11')[0].x).to.be.below(boxes('March 10')[0].x);
    await clickAt(labelled('March 13')[0]);
    await press('ArrowLeft');
    expect([calendar.value, await focusedDay()]).to.eql(['2026-03-13', 'Saturday, March 14, 2026']);
    const { rect } = drawn().find(({ text }) => text === '14');
    expect(rect.x + rect.width / 2).to.be.closeTo(
      boxes('March 14')[0].x + boxes('March 14')[0].width / 2,
      1,
    );
  });

  it('are turned by its buttons, within min and max', async () => {
    const calendar = await show(
      `${FULL} view="day" days="7" date="2026-03-11" min="2026-03-04" max="2026-03-17"`,
    );
    const starts = record(calendar, 'nc-navigate', ({ detail }) => detail.start);
    for (const label of ['Next week', 'Next week', 'Last week', 'Last week', 'Last week'])
      await clickAt(labelled(label)[0]);
    await calendar.updateComplete;
    await clickAt(labelled('March 3')[0]);
    expect([starts, calendar.value, labelled('March 3')[0].ariaDisabled]).to.eql([
      ['2026-03-15', '2026-03-08', '2026-03-01'],
      '',
      'true',
    ]);
    Object.assign(calendar, { min: null, max: null });
    await clickAt(labelled('Today')[0]);
    await calendar.updateComplete;
    expect(all('[aria-current=date]')[0].ariaLabel).to.equal(
      new Date().toLocaleDateString('en', { dateStyle: 'full' }),
    );
  });
});

describe('the events of <nc-calendar>', () => {
  it('span their days in the month view, and break at the end of a week', async () => {
    const events = [
      { title: 'Trip', start: '2026-03-12', end: '2026-03-16' },
      { title: 'Late', start: '2026-03-12T22:00', end: '2026-03-13T00:00' },
      { title: 'Feast', start: '2026-03-03' },
    ];
    await show(`${FULL} date="2026-03-01"`, { events });
    const columns = (title) =>
      boxes(title).map(({ left, right }) => [left, right].map((x) => Math.round(x / (780 / 7))));
    expect(['Trip', 'Late', 'Feast'].map(columns)).to.eql([
      [
        [4, 7],
        [0, 2],
      ],
      [[4, 5]],
      [[2, 3]],
    ]);
    expect(boxes('Late')[0].top).to.be.at.least(boxes('Trip')[0].bottom);
    expect(labelled('Trip')[0].ariaLabel.replace(/\s/g, ' ')).to.equal('Trip, March 12 – 16, 2026');
    await expectReloads($('nc-canvas'));
  });

  it('show the start of their titles where they are narrow, as in a week on a phone', async () => {
    const events = [
      { title: 'Standup', start: '2026-03-10T09:00', end: '2026-03-10T11:00' },
      { title: 'Review of plans', start: '2026-03-10T10:00', end: '2026-03-10T12:00' },
      { title: 'Go to Oslo', start: '2026-03-12T10:00', end: '2026-03-12T12:00' },
      { title: 'Conference', start: '2026-03-13' },
    ];
    await show(
      'width="390" height="100%" view="day" days="7" date="2026-03-10" start-hour="8" end-hour="14"',
      { events },
    );
    const texts = drawn();
    const titles = events.map(({ title }) => {
      const [{ left, right, top, bottom }] = boxes(title);
      const inside = texts.filter(({ rect: { x, y, width, height } }) => {
        const middle = y + height / 2;
        return x >= left && x + width <= right && middle > top && middle < bottom;
      });
      return inside.map(({ text }) => text).join('');
    });
    titles.forEach((shown, i) => {
      expect(shown.length, events[i].title).to.be.at.least(4);
      expect(
        events[i].title.replaceAll(' ', '').startsWith(shown.replaceAll(' ', '')),
        shown,
      ).to.equal(true);
    });
  });

  it('never cover one another, and are each drawn or counted', async () => {
    const [calendar, random] = [
      await show(`${FULL} date="2026-03-09" days="3" start-hour="6" end-hour="20" time-zone="UTC"`),
      seeded(8),
    ];
    for (let run = 0; run < 20; run++) {
      const events = Array.from({ length: 14 }, (_, i) => {
        const start = Date.UTC(2026, 2, 9, 0, 15 * Math.floor(random.between(0, 280)));
        return {
          title: `e${i},`,
          start,
          end: start + 60_000 * random.pick([0, 10, 60, 150, 600, 3000]),
        };
      });
      Object.assign(calendar, { events, view: run % 2 ? 'day' : 'month' });
      await calendar.updateComplete;
      for (const { title } of events) expect(labelled(title), title).not.to.be.empty;
      const [counted, shown] = ['none', 'auto'].map((kind) =>
        labelled(',,').filter((button) => getComputedStyle(button).pointerEvents === kind),
      );
      const rects = shown.map((button) => button.getBoundingClientRect());
      const covered = rects.filter((a, i) =>
        rects.some(
          (b, j) =>
            i < j && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
        ),
      );
      expect([covered.length, drawn().some(({ text }) => /^\+\d/.test(text))]).to.eql([
        0,
        counted.length > 0,
      ]);
    }
  });

  it('keep to the clock on the wall when it goes forward and back', async () => {
    const events = [
      { title: 'Spring', start: '2026-03-08T06:30Z', end: '2026-03-08T07:30Z' },
      { title: 'Noon', start: new Date('2026-03-08T16:00Z'), end: '2026-03-08T13:00' },
      { title: 'Night', start: '2026-03-08T03:00Z', end: '2026-03-08T05:45Z' },
      { title: 'Autumn', start: '2026-11-01T01:30-04:00', end: '2026-11-01T01:15-05:00' },
      { title: 'Evening', start: '2026-11-02T03:00Z', end: '2026-11-02T05:00Z' },
    ];
    const calendar = await show(
      `${FULL} view="day" days="2" date="2026-03-07" locale="en-GB" time-zone="America/New_York" font-size="10"`,
      { events },
    );
    expect(['Spring', 'Noon', 'Night'].map(hoursOf)).to.eql([
      [[1.5, 3.5]],
      [[12, 13]],
      [
        [22, 24],
        [0, 0.75],
      ],
    ]);
    calendar.date = '2026-11-01';
    await calendar.updateComplete;
    expect(['Autumn', 'Evening'].map(hoursOf)).to.eql([[[1.5, 2.25]], [[22, 24]]]);
  });

  it('are on the right day where the user’s own clock skips midnight', async () => {
    onCleanup(() => devtools('Emulation.setTimezoneOverride', { timezoneId: '' }));
    await devtools('Emulation.setTimezoneOverride', { timezoneId: 'America/Santiago' });
    const events = [
      { title: 'Early', start: new Date(2026, 8, 6, 1), end: new Date(2026, 8, 6, 3) },
    ];
    const calendar = await show(
      `${FULL} view="day" date="2026-09-05" locale="en-GB" font-size="10"`,
      { events },
    );
    calendar.next();
    await calendar.updateComplete;
    expect([calendar.range.start, hoursOf('Early')]).to.eql(['2026-09-06', [[1, 3]]]);
  });

  it('take clicks, and Tab reaches those of the day that has the focus', async () => {
    const events = [
      { title: 'Other', start: '2026-03-09' },
      { title: 'Mine', start: '2026-03-10' },
    ];
    const calendar = await show(`${FULL} value="2026-03-10"`, { events });
    const clicked = record(calendar, 'nc-eventclick change', ({ detail }) => detail);
    calendar.focus();
    await press('Tab');
    await press('Enter');
    await clickAt(labelled('Other')[0]);
    expect(clicked).to.have.ordered.members([events[1], events[0]]);
    await expect($('form')).to.be.accessible();
  });

  it('are drawn though one of them is wrong, which is named by its index', async () => {
    const events = [{ title: 'Good', start: '2026-03-02' }, { title: 'Bad', start: 'soon' }, null];
    await show(`${FULL} date="2026-03-01"`, { events });
    expect(takeFaults().map(({ message }) => message.includes('events[1]'))).to.eql([true]);
    expect(drawn().map(({ text }) => text)).to.include('Good');
  });

  it('last an hour, within their day, when they have a time and no end', async () => {
    const events = [
      { title: 'Call', start: '2026-03-08T09:30' },
      { title: 'Late', start: '2026-03-08T23:15' },
    ];
    await show(`${FULL} view="day" days="2" date="2026-03-08" locale="en-GB" font-size="11"`, {
      events,
    });
    expect(hoursOf('Call')).to.eql([[9.5, 10.5]]);
    expect(labelled('Late')).to.have.length(1);
  });

  it('are refused with the reason when one is wrong, as are other attributes', async () => {
    const calendar = await show('');
    const wrong = [
      [{ events: [{ title: 'a', start: '2026-02-30' }] }, 'a time is a Date'],
      [
        { events: [{ title: 'a', start: '2026-03-02', end: '2026-03-01' }] },
        '"a" ends before it starts',
      ],
      [{ events: [{ start: '2026-03-02' }] }, 'needs a title'],
      [{ timeZone: 'Mars/Olympus' }, 'a time zone such as'],
      [{ locale: 'not a tag' }, 'a language tag'],
      [{ value: '03/08/2026' }, 'a date such as'],
      [{ value: '0000-01-01' }, 'a date such as'],
      [{ startHour: 9, endHour: 9 }, 'an hour after start-hour'],
    ];
    for (const [properties, reason] of wrong) {
      Object.assign(calendar, properties);
      await calendar.updateComplete;
      expect(
        takeFaults().map(({ message }) => message.includes(reason)),
        reason,
      ).to.eql([true]);
    }
    expect(drawn().length).to.be.above(42);
  });

  it('has the notes of an event as the tooltip of what lies over it', async () => {
    const events = [{ title: 'Review', start: '2026-03-10', notes: 'Bring <b>figures</b>' }];
    const calendar = await show(`${FULL} date="2026-03-10"`, { events });
    const [{ x, y, width, height }] = boxes('Review');
    const over = calendar.shadowRoot.elementFromPoint(x + width / 2, y + height / 2);
    expect(over.title).to.equal('Bring <b>figures</b>');
  });
});

describe('<nc-calendar> in a form', () => {
  it('submits its date, tells only of the user’s changes, and resets', async () => {
    const calendar = await show('value="2026-03-10" rotation="10" x="80"');
    const events = record($('form'), 'input change', ({ type }) => [type, submitted()]);
    calendar.value = '2026-03-11';
    await clickAt(labelled('March 20')[0]);
    await clickAt(labelled('March 20')[0]);
    calendar.next();
    $('form').reset();
    expect([events, submitted(), calendar.range.start]).to.eql([
      [
        ['input', '2026-03-20'],
        ['change', '2026-03-20'],
      ],
      '2026-03-10',
      '2026-03-01',
    ]);
  });

  it('is validated as a date input is', async () => {
    const calendar = await show('required max="2026-03-10"');
    expect([
      calendar.validity.valueMissing,
      $('form').reportValidity(),
      calendar.matches(':focus-within:state(invalid)'),
    ]).to.eql([true, false, true]);
    calendar.value = '2026-03-11';
    expect(calendar.validity.rangeOverflow).to.equal(true);
    calendar.value = '2026-03-10';
    expect($('form').checkValidity()).to.equal(true);
  });

  it('is named and focused by its label, and disabled by a fieldset', async () => {
    const calendar = await show('value="2026-03-10"');
    await mouse.clickOn($('label'));
    const grid = async () => (await accessibilityTree()).find(({ role }) => role === 'grid');
    expect([(await grid()).name, calendar.shadowRoot.activeElement.role]).to.eql([
      'Arrival',
      'grid',
    ]);
    calendar.blur();
    await calendar.updateComplete;
    const before = pixelsOf($('nc-canvas'));
    $('fieldset').disabled = true;
    await calendar.updateComplete;
    await clickAt(labelled('March 20')[0]);
    await press('Tab');
    expect([
      submitted(),
      calendar.value,
      calendar.matches(':focus-within'),
      (await grid()).disabled,
    ]).to.eql([null, '2026-03-10', false, true]);
    expect(countDifferences(pixelsOf($('nc-canvas')), before, 40)).to.be.above(200);
  });

  it('takes its look from the tokens, and from forced colours', async () => {
    await show('value="2026-03-10"');
    const canvas = $('nc-canvas');
    const plain = pixelsOf(canvas);
    canvas.style.cssText = '--nc-accent:#f0f';
    await canvas.updateComplete;
    expect(countDifferences(pixelsOf(canvas), plain, 60)).to.be.above(300);
    canvas.style.cssText = '';
    onCleanup(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
    await devtools('Emulation.setEmulatedMedia', {
      features: [{ name: 'forced-colors', value: 'active' }],
    });
    await frames(3);
    expect(countDifferences(pixelsOf(canvas), plain, 30)).to.be.above(300);
  });

  it('goes when it is removed', () => expectCollected('<nc-calendar></nc-calendar>'));
});

describe('<nc-calendar>', () => {
  it('reads an offset however ISO 8601 or a database writes it', async () => {
    const times = ['T10:30+01:00', 'T10:30+0100', ' 10:30:00+01', ' 04:00:00 -0530', 't09:30z'];
    const events = times.map((time, i) => ({ title: `Call ${i}`, start: `2026-03-08${time}` }));
    await show(
      `view="day" date="2026-03-08" time-zone="UTC" locale="en-GB" font-size="10" ${FULL}`,
      { events },
    );
    expect(hoursOf('Call')).to.eql(times.map(() => [9.5, 10.5]));
  });

  it('follows a change of lang, with underscores too, and reports one that is no tag', async () => {
    const calendar = await show('date="2026-03-08"', {}, 'lang="de"');
    const title = () => all('[aria-live]')[0].textContent;
    $('nc-canvas').lang = 'zh_Hans_CN';
    await until(() => title() !== 'März 2026');
    expect(title()).to.equal('2026年3月');
    await Object.assign(calendar, { locale: 'fr_CA' }).updateComplete;
    expect(title()).to.equal('mars 2026');
    await Object.assign(calendar, { locale: null, lang: 'not a tag' }).updateComplete;
    expect(takeFaults().map(({ message }) => /lang=.*language tag/.test(message))).to.eql([true]);
  });

  it('keeps today in view when the view changes after Today', async () => {
    const calendar = await show(`date="2001-01-01" months="3" locale="en" ${FULL}`);
    await clickAt(labelled('Today')[0]);
    for (const view of [{ view: 'day', days: 7 }, { days: 1 }, { view: 'month', months: 1 }]) {
      await Object.assign(calendar, view).updateComplete;
      expect(all('[aria-current=date]').length, JSON.stringify(view)).to.equal(1);
    }
  });

  it('keeps a chosen day in view too, until date is set or it is turned', async () => {
    const calendar = await show('date="2026-03-01" locale="en"');
    const startIn = (properties) => Object.assign(calendar, properties).range.start;
    await clickAt(labelled('March 18')[0]);
    expect(startIn({ view: 'day' })).to.equal('2026-03-18');
    calendar.days = 7;
    calendar.value = '2026-04-02';
    expect(startIn({ view: 'month' })).to.equal('2026-04-01');
    calendar.value = '2026-04-20';
    expect(startIn({ date: '2026-04-01', days: 1, view: 'day' })).to.equal('2026-04-01');
    Object.assign(calendar, { view: 'month', value: '2026-04-21' }).next();
    expect(startIn({ view: 'day' })).to.equal('2026-05-01');
  });
});
