/** Locales that between them use every order, separator, script and clock that parsing must know. */
export const locales =
  'en-US en-GB en-CA en-IN de-DE de-CH fr-FR fr-CA es-ES es-MX pt-BR it-IT nl-NL sv-SE fi-FI pl-PL hu-HU ru-RU el-GR tr-TR ar-EG he-IL fa-IR hi-IN bn-BD th-TH vi-VN zh-CN zh-TW ja-JP ko-KR'.split(
    ' ',
  );

export const seeded = { seed: 1, numRuns: 600 };
