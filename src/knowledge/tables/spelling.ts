/** What pasting from a web page, a fixed-width export or an East Asian keyboard leaves in a cell. */
const UNSEEN = /[\0\u00a0\u200b\u202f\ufeff]/;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FULL_WIDTH_OFFSET = 0xfee0;

/** A cell as it looks: with plain spaces, without characters of no width, and trimmed. */
export function tidy(cell: string): string {
  return (UNSEEN.test(cell) ? cell.replace(/[\u00a0\u202f]/g, " ").replace(/[\0\u200b\ufeff]/g, "") : cell).trim();
}

/** "12.5" for "１２．５". Unicode's own folding would also turn m² into m2, and 10² into 102. */
export function narrow(text: string): string {
  return text.replace(FULL_WIDTH, (letter) => String.fromCharCode(letter.charCodeAt(0) - FULL_WIDTH_OFFSET));
}

/** For comparing names, whatever their case and spacing. */
export function fold(name: string): string {
  return narrow(name)
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, "");
}
