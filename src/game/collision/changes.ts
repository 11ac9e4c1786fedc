import { type SceneNode, createStageSets, stageOfNode } from '../../core/extension.ts';
import { isSource } from './collider.ts';
import type { Contact, Contacts } from './contacts.ts';
import type { ContactSide } from './sides.ts';

export const contactsOf = (contacts: Contacts, subject: HTMLElement): Contact[] =>
  [...(contacts.get(subject)?.values() ?? [])].flat();

export const listContacts = (contacts: Contacts): Contact[] =>
  [...contacts.keys()].flatMap((subject) => contactsOf(contacts, subject));

/**
 * The contacts of two steps that are one and the same, from both steps. A contact can move round an
 * element from side to side, but each side of a solid map counts as an obstacle of its own.
 */
export function lastingContacts(before: Contacts, after: Contacts, solid: boolean): Set<Contact> {
  const lasting = new Set<Contact>();
  const match = (contact: Contact, anySide: boolean): void => {
    const earlier = before
      .get(contact.subject)
      ?.get(contact.obstacle)
      ?.find((one) => !lasting.has(one) && (anySide || one.side === contact.side));
    if (earlier) lasting.add(earlier).add(contact);
  };
  const all = listContacts(after);
  for (const contact of all) match(contact, false);
  for (const contact of all) {
    if (!lasting.has(contact) && !(solid && isSource(contact.obstacle))) match(contact, true);
  }
  return lasting;
}

/** Each gives the contacts with solid obstacles that its last step found. */
export const solidContactsIn = createStageSets<() => Contacts | undefined>();

/** Whether a solid obstacle touches a node on some side. */
export function isTouched(node: SceneNode, side: ContactSide): boolean {
  const stage = stageOfNode(node);
  return [...(stage ? solidContactsIn(stage) : [])].some((read) => {
    const contacts = read();
    return !!contacts && contactsOf(contacts, node.element).some((one) => one.side === side);
  });
}
