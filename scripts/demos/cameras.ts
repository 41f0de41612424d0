import type { Random } from "../random.ts";

type Span = readonly [low: number, high: number];

interface Line {
  readonly type: string;
  readonly series: string;
  readonly models: number;
  readonly makers: readonly string[];
  readonly sensors: readonly string[];
  readonly price: Span;
  readonly weight: Span;
  readonly megapixels: Span;
  readonly burst: Span;
  readonly battery: Span;
  readonly zooms: readonly number[];
  /** The features that it always has. */
  readonly standard: readonly string[];
}

const MOUNTS: Record<string, string> = {
  Norrljus: "MountAlder",
  Falkenau: "MountAlder",
  Hoshiro: "MountBirch",
  Kazemi: "MountCedar",
  Byeolbit: "MountCedar",
};
const SYSTEM_MAKERS = Object.keys(MOUNTS);

// biome-ignore format: one line of cameras to a row
const LINES: readonly Line[] = [
  { type: "Mirrorless", series: "Vela", models: 55, makers: SYSTEM_MAKERS, sensors: ["MFT", "APS-C", "APS-C", "full frame"], price: [520, 3900], weight: [430, 1150], megapixels: [18, 56], burst: [6, 28], battery: [270, 620], zooms: [2, 3, 3, 5, 8, 10], standard: ["RawFiles", "EVF"] },
  { type: "Dslr", series: "Prisma", models: 25, makers: ["Hoshiro", "Kazemi", "Falkenau"], sensors: ["APS-C", "APS-C", "full frame"], price: [420, 3100], weight: [680, 1550], megapixels: [18, 45], burst: [4, 13], battery: [700, 1600], zooms: [3, 3, 5, 8], standard: ["RawFiles", "OpticalViewfinder"] },
  { type: "Compact", series: "Pico", models: 28, makers: ["Hoshiro", "Kazemi", "Byeolbit"], sensors: ["SmallSensor"], price: [95, 430], weight: [120, 310], megapixels: [12, 21], burst: [2, 11], battery: [190, 380], zooms: [4, 5, 8, 12, 20, 30], standard: ["GuidedModes"] },
  { type: "PremiumCompact", series: "Gemma", models: 20, makers: SYSTEM_MAKERS, sensors: ["1 inch", "1 inch", "MFT", "APS-C"], price: [480, 1550], weight: [240, 490], megapixels: [19, 28], burst: [6, 22], battery: [210, 380], zooms: [1, 3, 4, 8], standard: ["RawFiles"] },
  { type: "Bridge", series: "Horizon", models: 22, makers: ["Hoshiro", "Kazemi", "Byeolbit", "Norrljus"], sensors: ["SmallSensor", "SmallSensor", "1 inch"], price: [260, 1450], weight: [480, 1120], megapixels: [16, 22], burst: [6, 20], battery: [280, 460], zooms: [16, 25, 40, 60], standard: ["LensStabilization", "EVF"] },
  { type: "ToughCompact", series: "Reef", models: 16, makers: ["Tundrix", "Kazemi", "Norrljus"], sensors: ["SmallSensor"], price: [170, 560], weight: [170, 290], megapixels: [12, 20], burst: [3, 16], battery: [220, 360], zooms: [4, 4, 5], standard: ["WeatherSealing"] },
  { type: "ActionCamera", series: "Dash", models: 14, makers: ["Tundrix", "Byeolbit"], sensors: ["SmallSensor", "SmallSensor", "1 inch"], price: [130, 540], weight: [70, 175], megapixels: [12, 26], burst: [10, 30], battery: [160, 310], zooms: [1], standard: ["WeatherSealing", "WiFi"] },
];

const OPTIONAL = [
  "WiFi",
  "Touchscreen",
  "FlipScreen",
  "MicrophoneInput",
  "IBIS",
  "LensStabilization",
  "WeatherSealing",
  "EyeTracking",
  "SilentShutter",
  "GPS",
];

/** A higher tier costs more and tends to offer more, with enough noise to leave real trade-offs. */
export function inventCameras(random: Random) {
  return LINES.flatMap((line) =>
    Array.from({ length: line.models }, (_, index) => {
      const tier = index / (line.models - 1);
      const near = (noise: number) => Math.min(0.999, Math.max(0, tier + random.between(-noise, noise)));
      const on = ([low, high]: Span, noise: number) => low * (high / low) ** near(noise);
      const maker = random.pick(line.makers);
      const name = `${maker} ${line.series} ${10 + index * 5}`;
      const isSystem = line.type === "Mirrorless" || line.type === "Dslr";
      const price = Math.round(on(line.price, 0.12) / 10) * 10 - 1;
      const likelihood = 0.15 + 0.45 * tier + (price > 500 ? 0.2 : 0);
      const extras = OPTIONAL.filter((feature) => random.chance(feature === "GPS" ? 0.2 : likelihood));
      const features = [...line.standard, ...extras, ...(random.chance(0.7 - tier) ? ["GuidedModes"] : [])];
      return {
        id: name.toLowerCase().replaceAll(" ", "-"),
        name,
        type: line.type,
        maker,
        mount: isSystem ? MOUNTS[maker] : "NoMount",
        price,
        weight: Math.round(on(line.weight, 0.35) / 5) * 5,
        sensor: line.sensors[Math.floor(near(0.25) * line.sensors.length)],
        megapixels: Math.round(on(line.megapixels, 0.3)),
        zoom: random.pick(line.zooms),
        burst: Math.round(on(line.burst, 0.4)),
        battery: random.chance(0.04) ? "" : Math.round(on(line.battery, 0.6) / 10) * 10,
        screen: line.type === "ActionCamera" ? random.pick([1.8, 2, 2.3]) : random.pick([2.7, 3, 3, 3.2]),
        video: price > 2400 && random.chance(0.6) ? "8K" : random.chance(likelihood + 0.25) ? "4K" : "Full HD",
        waterproof: line.standard.includes("WeatherSealing") ? "yes" : "no",
        "in stock": random.chance(0.95) ? "yes" : "no",
        colors: ["black", ...["silver", isSystem ? "graphite" : "red", "blue"].filter(() => random.chance(0.25))].join(
          "|",
        ),
        features: [...new Set(features)].join("|"),
      };
    }),
  );
}
