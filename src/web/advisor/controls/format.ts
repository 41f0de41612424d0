export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const percent = (share: number) => `${Math.round(share * 100)}%`;

export const matchCount = (count: number) => `${count.toLocaleString("en")} ${count === 1 ? "match" : "matches"}`;
