/** Calls `submit` for Enter in a field. As in a native one, `change` comes first if there is an edit to commit. */
export function submitOnEnter(field: HTMLElement, submit: () => void): void {
  let committed = true;
  let waiting = false;
  const finish = (): void => {
    if (waiting) submit();
    waiting = false;
  };
  field.addEventListener('input', () => (committed = false));
  field.addEventListener('change', () => {
    committed = true;
    finish();
  });
  // Unlike `keydown`, this does not fire while composing, nor once the page has prevented the key.
  field.addEventListener('keypress', ({ key }) => {
    waiting = key === 'Enter';
    if (committed) finish();
    // Edits that cancel out bring no `change`.
    else if (waiting) setTimeout(finish);
  });
}
