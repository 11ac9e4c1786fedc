/** Text as a control's label has it: on one line, with its white space collapsed. */
export const labelText = (text: string): string => text.replace(/[ \t\n\r\u2028]+/g, ' ').trim();
