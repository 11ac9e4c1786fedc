import 'nc-elements';

const $ = (selector) => document.querySelector(selector);
const [GREEN, AMBER, ROSE, VIOLET] = ['#2aa876', '#e8a33a', '#e0566a', '#9a6be0'];

/** The date some days from today, and perhaps a time on it. */
function at(days, time) {
  const now = new Date();
  const date = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + days));
  return date.toISOString().slice(0, 10) + (time ? `T${time}` : '');
}
const timed = (title, days, from, to, color, location) => ({
  title,
  start: at(days, from),
  end: at(days, to),
  color,
  location,
});

const events = [
  timed('Planning', 0, '09:00', '10:30', undefined, 'Room 2'),
  timed('Design review', 0, '10:00', '11:30', VIOLET, 'Studio'),
  timed('Lunch', 0, '12:00', '13:00', GREEN),
  timed('Interview', 0, '14:00', '15:00', AMBER),
  timed('Bug triage', 0, '16:00', '17:30', ROSE),
  timed('Workshop', 1, '09:30', '12:00', AMBER, 'Hall'),
  timed('Demo', 3, '15:00', '16:30', VIOLET),
  timed('Support', 3, '15:30', '18:00', GREEN),
  timed('Retrospective', -3, '13:00', '14:30', VIOLET),
  { title: 'Conference', start: at(-12), end: at(-8), color: GREEN, location: 'Lisbon' },
  { title: 'Code freeze', start: at(1), end: at(4), color: ROSE },
  { title: 'Release day', start: at(5), color: AMBER },
  { title: 'Field trip', start: at(9), end: at(11), color: VIOLET },
  ...[-26, -19, -12, -5, 2, 9, 16, 23].map((days) => timed('Team sync', days, '11:00', '12:00')),
];

const calendar = $('#main');
calendar.events = $('#agenda').events = events;
calendar.value = $('#arrival').min = at(0);

// On a phone, seven columns have no room for the titles of events.
const narrow = matchMedia('(width < 600px)');
function showView() {
  const { value } = $('#view');
  const monthly = value === 'month';
  $('#week').textContent = narrow.matches ? '3 days' : 'Week';
  Object.assign(calendar, {
    view: monthly ? 'month' : 'day',
    days: monthly ? null : Math.min(value, narrow.matches ? 3 : 7),
    date: calendar.value,
  });
}
$('#view').addEventListener('change', showView);
narrow.addEventListener('change', showView);
showView();
$('#locale').addEventListener('change', ({ target: { value } }) => {
  Object.assign(calendar, { locale: value, dir: value.startsWith('ar') ? 'rtl' : 'ltr' });
});
calendar.addEventListener('change', () => ($('#log').value = `Chose ${calendar.value}.`));
calendar.addEventListener('nc-navigate', ({ detail }) => {
  $('#log').value = `Showing ${detail.start} to ${detail.end}.`;
});
calendar.addEventListener('nc-eventclick', ({ detail }) => {
  $('#log').value = `Clicked “${detail.title}”, which starts ${detail.start.replace('T', ' at ')}.`;
});

function showForm() {
  const data = new FormData($('form'));
  $('#submitted').textContent = data.get('arrival') ? new URLSearchParams(data) : 'no date';
}
$('form').addEventListener('change', showForm);
// Back restores the form by then, with no event of its own.
addEventListener('pageshow', showForm);
