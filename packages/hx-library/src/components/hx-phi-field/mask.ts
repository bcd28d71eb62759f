export const fieldTypes = ['ssn', 'mrn', 'dob', 'insurance'] as const;
export type PhiFieldType = (typeof fieldTypes)[number];

/** What stands for the hidden part. It is the same for every value, so it gives no length away. */
export const dots: Record<PhiFieldType, string> = {
  ssn: '•••-••-',
  mrn: '••••',
  dob: '••/••/••••',
  insurance: '••••',
};

/** The last four letters or digits. A birth date shows none, nor does a value that has no more. */
export function tailOf(value: string, type: PhiFieldType): string {
  const characters = value.match(/[\p{L}\p{N}]/gu) ?? [];
  return type === 'dob' || characters.length <= 4 ? '' : characters.slice(-4).join('');
}
