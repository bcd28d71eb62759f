export type FormValues = Record<string, FormDataEntryValue | FormDataEntryValue[]>;

/** A form's entries by name. A name that is repeated gives an array. */
export const valuesOf = (formData: FormData): FormValues =>
  Object.fromEntries(
    [...new Set(formData.keys())].map((name) => {
      const all = formData.getAll(name);
      return [name, all.length > 1 ? all : (all[0] ?? '')];
    }),
  );
