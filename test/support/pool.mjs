/** Shares the test files among some browsers, one file in each at a time, since its pages share the mouse and the focus. */
export function pool(launchers) {
  const idle = [...launchers];
  const busy = new Map();
  const inAll = (method) => (argument, more) =>
    Promise.all(launchers.map((launcher) => launcher[method]?.(argument, more)));

  return {
    name: launchers[0].name,
    // The runner's `sendKeys` then uses the page's `keyboard`.
    type: 'puppeteer',
    concurrency: launchers.length,
    initialize: inAll('initialize'),
    stop: inAll('stop'),
    startSession(id, url) {
      busy.set(id, idle.pop());
      return busy.get(id).startSession(id, url);
    },
    async stopSession(id) {
      const launcher = busy.get(id);
      busy.delete(id);
      try {
        return await launcher.stopSession(id);
      } finally {
        idle.push(launcher);
      }
    },
    isActive: (id) => busy.has(id),
    getPage: (id) => busy.get(id).getPage(id),
    getBrowserUrl: (id) => busy.get(id).getBrowserUrl(id),
  };
}
