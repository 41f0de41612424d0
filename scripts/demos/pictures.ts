// Simple drawings for the invented cameras: one for each build and maker.

const ACCENTS: Record<string, string> = {
  Norrljus: "#3d8bd4",
  Falkenau: "#d6452f",
  Hoshiro: "#e0a526",
  Kazemi: "#2fa58b",
  Byeolbit: "#9a6bd1",
  Tundrix: "#f07a24",
};
const DARK = "#25282d";
const GRIP = "#15171a";
const METAL = "#c4c9cf";

const box = (x: number, y: number, width: number, height: number, radius: number, fill: string) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
const dot = (x: number, y: number, radius: number, fill: string) =>
  `<circle cx="${x}" cy="${y}" r="${Math.round(radius)}" fill="${fill}"/>`;
const hump = (x: number, top: number, half: number, fill: string) =>
  `<path d="M${x - half} 96l14 ${top - 96}h${2 * half - 28}l14 ${96 - top}z" fill="${fill}" stroke="${fill}" stroke-width="10" stroke-linejoin="round"/>`;
const shadow = (half: number, y: number) =>
  `<ellipse cx="200" cy="${y}" rx="${half}" ry="7" fill="#000" opacity=".1"/>`;

function lens(x: number, y: number, radius: number, accent: string, barrel = GRIP): string {
  const rings = [barrel, "#3a3e45", accent, "#0c0d10", "#1d2f4a", "#0a1220"];
  const sizes = [1, 0.9, 0.78, 0.75, 0.55, 0.3];
  const glint = (share: number, size: number, fill: string) =>
    dot(Math.round(x + share * radius), Math.round(y + share * radius), size * radius, fill);
  return (
    rings.map((fill, at) => dot(x, y, radius * (sizes[at] ?? 0), fill)).join("") +
    glint(-0.22, 0.12, "#ffffffb0") +
    glint(0.24, 0.06, "#8fc3ff90")
  );
}

const BUILDS: Record<string, (accent: string) => string[]> = {
  Mirrorless: (accent) => [
    shadow(135, 240),
    box(84, 82, 34, 16, 4, METAL),
    box(278, 84, 38, 14, 4, GRIP),
    hump(214, 66, 48, DARK),
    box(62, 94, 276, 142, 16, DARK),
    box(62, 112, 58, 124, 16, GRIP),
    box(294, 108, 28, 7, 3, accent),
    lens(214, 166, 62, accent),
  ],
  Dslr: (accent) => [
    shadow(150, 254),
    box(284, 74, 42, 20, 5, GRIP),
    hump(212, 46, 62, DARK),
    box(48, 88, 304, 162, 34, DARK),
    box(48, 80, 76, 170, 30, GRIP),
    dot(86, 102, 9, METAL),
    box(192, 60, 40, 8, 4, accent),
    lens(212, 170, 74, accent),
  ],
  Compact: (accent) => [
    shadow(112, 226),
    box(112, 84, 36, 12, 4, DARK),
    box(84, 92, 232, 130, 18, METAL),
    box(84, 92, 22, 130, 11, accent),
    box(270, 104, 32, 14, 4, "#f4f6f8"),
    lens(214, 160, 48, accent, "#8f969e"),
  ],
  PremiumCompact: (accent) => [
    shadow(120, 228),
    box(96, 78, 34, 14, 3, "#8f969e"),
    box(142, 80, 22, 12, 3, GRIP),
    box(76, 88, 248, 136, 12, METAL),
    box(76, 124, 248, 88, 0, "#4a3a30"),
    box(276, 97, 34, 19, 3, "#1d2f4a"),
    dot(120, 106, 6, accent),
    lens(206, 166, 50, accent, "#8f969e"),
  ],
  Bridge: (accent) => [
    shadow(128, 246),
    hump(222, 60, 52, "#3a3e45"),
    box(70, 92, 256, 148, 30, "#3a3e45"),
    box(70, 86, 70, 154, 28, GRIP),
    dot(104, 106, 8, accent),
    box(204, 68, 36, 10, 3, "#f4f6f8"),
    lens(224, 166, 78, accent),
  ],
  ToughCompact: (accent) => [
    shadow(120, 228),
    box(108, 78, 40, 14, 5, GRIP),
    box(76, 86, 248, 138, 26, GRIP),
    box(86, 96, 228, 118, 18, accent),
    box(98, 116, 30, 78, 10, DARK),
    box(262, 108, 36, 16, 4, "#f4f6f8"),
    dot(298, 198, 4, METAL),
    lens(206, 156, 42, METAL),
  ],
  ActionCamera: (accent) => [
    shadow(70, 252),
    box(140, 62, 44, 14, 5, accent),
    box(178, 206, 44, 36, 4, GRIP),
    box(150, 236, 100, 12, 5, DARK),
    box(112, 72, 176, 138, 24, DARK),
    box(126, 88, 62, 70, 8, "#1d2f4a"),
    box(128, 182, 44, 8, 4, accent),
    box(198, 80, 84, 84, 18, GRIP),
    lens(240, 122, 34, accent),
  ],
  // Seen from the side, since the lens is most of it.
  Telephoto: (accent) => [
    shadow(160, 232),
    box(48, 72, 44, 30, 8, DARK),
    box(30, 92, 80, 134, 16, DARK),
    box(110, 122, 26, 78, 3, GRIP),
    box(134, 116, 170, 90, 8, "#dfe1dc"),
    box(164, 113, 52, 96, 4, "#3a3e45"),
    box(240, 113, 26, 96, 4, "#3a3e45"),
    box(284, 116, 6, 90, 0, accent),
    box(300, 102, 68, 118, 8, GRIP),
    box(138, 204, 18, 18, 0, "#dfe1dc"),
    box(132, 218, 70, 9, 3, "#b9bcb6"),
  ],
};

interface Pictured {
  readonly type: string;
  readonly maker: string;
  readonly widest: number;
  readonly zoom: number;
}

/** The path of a camera's picture, and the picture. */
export function pictureOf({ type, maker, widest, zoom }: Pictured): [path: string, svg: string] {
  const build = type === "Mirrorless" && widest >= 80 && zoom > 1 ? "Telephoto" : type;
  const shapes = BUILDS[build]?.(ACCENTS[maker] ?? METAL) ?? [];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 300"><title>An invented camera</title>${shapes.join("")}</svg>\n`;
  return [`pictures/${maker}-${build}.svg`.toLowerCase(), svg];
}
