/** Texts in legacy encodings: the label, the bytes as Latin-1, and what Qt's uic reads. */
export const ENCODED = [
  ["windows-1252", "5 \x80 \x93hi\x94 \xe9", "5 € “hi” é"],
  ["ISO-8859-1", "\x80\x93\xe9", "\x80\x93é"],
  ["latin1", "\x80\xe9", "\x80é"],
  ["ISO-8859-9", "\x80\xd0", "\x80Ğ"],
  ["ISO-8859-15", "\xa4", "€"],
  ["ISO-8859-16", "\xaa", "Ș"],
  ["US-ASCII", "plain", "plain"],
  ["windows-1251", "\x88\xc6", "€Ж"],
  ["TIS-620", "\x80\xe9", "€้"],
  ["KOI8-U", "\xa4\xae", "є╝"],
  // The first two are one character, and so are the last two.
  ["Shift_JIS", "\xed\x40\xfa\x5c\x81\xe0\x87\x90", "纊纊≒≒"],
  ["EUC-JP", "\xa4\xa2\x8f\xb0\xa1", "あ丂"],
  ["ISO-2022-JP", "\x1b$B$\x22\x1b(B", "あ"],
  ["EUC-KR", "\xb0\xa1", "가"],
  ["windows-949", "\xb0\xa1\x81\x41", "가갂"],
  ["GB2312", "\xb4\xf3", "大"],
  ["GBK", "\xb4\xf3\x81\x40", "大丂"],
  ["GB18030", "\xb4\xf3\x94\x39\xfc\x36", "大😀"],
  ["Big5", "\xa2\xcc\xa4\x51", "十十"],
];

/** New text with something that each of the encodings lacks, or that Qt and browsers disagree about. */
export const MIXED = "é € “ Ж ў 大 箸 ① 가 갂 丂 — 😀";

/** A form whose title, and a comment, are these bytes. */
export const encodedForm = (label, bytes) =>
  Buffer.from(
    `<?xml version="1.0" encoding="${label}"?>
<ui version="4.0">
 <!-- ${bytes} -->
 <class>Form</class>
 <widget class="QWidget" name="Form">
  <property name="windowTitle">
   <string>${bytes}</string>
  </property>
 </widget>
</ui>
`,
    "latin1",
  );
