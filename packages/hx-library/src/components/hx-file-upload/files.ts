const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** A size in decimal units, rounded down so that a file under a limit shown is never refused. */
export function formatSize(bytes: number, locale: string): string {
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const unitDisplay = power ? 'short' : 'long';
  const size = Math.floor((bytes * 10) / 1000 ** power) / 10;
  return size.toLocaleString(locale, { style: 'unit', unit: units[power], unitDisplay });
}

/** Whether two files are, as far as can be told without reading them, one file chosen twice. */
export const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

/** The names of the folders among what was dropped, which the browser lists as files too. */
export const folderNames = ({ items }: DataTransfer): string[] =>
  [...items].flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? entry.name : [];
  });

export function toFileList(files: readonly File[]): FileList {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer.files;
}
