// Systems leave the MIME type empty for formats that they don't know, such as HEIC on Windows.
const extensions: Record<string, RegExp | undefined> = {
  image: /^(a?png|avif|bmp|gif|hei[cf]|jpeg|svg\+xml|tiff|webp)$/,
  audio: /^(aac|flac|m4a|mp3|ogg|wav)$/,
  video: /^(avi|mkv|mov|mp4|webm)$/,
  text: /^(csv|html|plain|markdown)$/,
  application: /^(dicom|json|pdf|rtf|xml|zip)$/,
};
const subtypes = new Map(
  Object.entries({
    jpg: 'jpeg',
    tif: 'tiff',
    svg: 'svg+xml',
    txt: 'plain',
    md: 'markdown',
    dcm: 'dicom',
  }),
);

function typeByName(name: string): string {
  const extension = /\.(\w+)$/.exec(name)?.[1] ?? '';
  const subtype = subtypes.get(extension) ?? extension;
  const kind = Object.keys(extensions).find((one) => extensions[one]?.test(subtype));
  return kind ? `${kind}/${subtype}` : '';
}

/** Whether a file matches an `accept` list of extensions and MIME types, in any letter case. */
export function accepts(accept: string, file: { name: string; type: string }): boolean {
  const rules = accept.toLowerCase().match(/[^\s,]+/g) ?? [];
  const name = file.name.toLowerCase();
  const given = file.type.toLowerCase().replace(/;.*/, '');
  // Windows calls a CSV file a spreadsheet wherever Excel is installed.
  const vague = /^(|application\/(octet-stream|vnd\.ms-excel))$/.test(given);
  const types = vague ? [given, typeByName(name)] : [given];
  const matches = (rule: string) =>
    rule.startsWith('.')
      ? name.endsWith(rule)
      : rule === '*/*' ||
        types.some((type) => rule === type || rule === type.replace(/\/.*/, '/*'));
  return !rules.length || rules.some(matches);
}
