import type { Ontology } from "../../model/ontology.ts";
import { FEATURE, namesIn, PRODUCT_GROUP, USAGE } from "../../store/neo4j/graph-names.ts";

type Look = readonly [color: string, diameter: number];

const BOOKKEEPING: Look = ["#D5D9DE", 25];
const ITEM: Look = ["#2F6FBA", 50];
const FEATURES: Look = ["#8DCC93", 50];
const DARK = ["#2F6FBA", "#1D4677", "#604A0E", "#B93A3B"];

const RELATIONSHIPS = {
  REQUIRES: ["color: #B93A3B", "shaft-width: 3px"],
  PREFERS: ["color: #569480", "shaft-width: 3px"],
  WARNS_OF: ["color: #F79767", "shaft-width: 3px"],
  EMPHASIZES: ["color: #C990C0", "shaft-width: 3px"],
  NEIGHBOR: ["color: #9FC1E8"],
  BORROWED_NEIGHBOR: ["color: #D5D9DE"],
  INTERACTED: ["color: #ECB5C9", 'caption: "{kind}"'],
};

/**
 * The look of some domains in Neo4j Browser. It gives a label that no rule names a color of its own, which then wins,
 * and otherwise the last rule for a node wins. So every label is named, and the most telling come last.
 */
export function browserStyle(ontologies: readonly Ontology[]): string {
  const all = (labels: readonly string[], look: Look) => labels.map((label) => [label, look] as const);
  const itemLabels = ontologies.flatMap((ontology) => {
    const names = namesIn(ontology);
    const { typeAttribute, itemClass } = ontology.model;
    const classes = [itemClass, ...ontology.options(ontology.attributes.get(typeAttribute)).map(({ id }) => id)];
    const withAncestors = classes.flatMap((id) => [...ontology.taxonomy.ancestors(id).keys()]);
    return [names.catalog, ...withAncestors.map((id) => names.label(id))];
  });
  const looks = new Map<string, Look>([
    ...all(["Ontorec", "Gate", "History", "Revision", "_Push", "_Weights", "_Load", "_Step"], BOOKKEEPING),
    ...all(["Concept", FEATURE], FEATURES),
    [USAGE, ["#FFC454", 65]],
    ["CustomerProperty", ["#F79767", 50]],
    ["Attribute", ["#D9C8AE", 50]],
    ["Rule", ["#B93A3B", 65]],
    ["Dimension", ["#C990C0", 65]],
    ["Domain", ["#604A0E", 80]],
    ["Class", ["#9FC1E8", 65]],
    ...all([...itemLabels, "Item"], ITEM),
    [PRODUCT_GROUP, ["#1D4677", 65]],
    ["User", ["#ECB5C9", 50]],
    ["Consultation", ["#F6DDE6", 35]],
    ["Retired", ["#A5ABB6", 35]],
  ]);
  const node = ([color, diameter]: Look) => [
    `diameter: ${diameter}px`,
    `color: ${color}`,
    `border-color: ${color}`,
    `text-color-internal: ${DARK.includes(color) ? "#FFFFFF" : "#2A2C34"}`,
    'caption: "{name}"',
  ];
  const plainLink = ["color: #A5ABB6", "shaft-width: 1px", "font-size: 8px", "padding: 3px", 'caption: "<type>"'];
  return [
    rule("node", [...node(["#A5ABB6", 50]), "border-width: 2px", "font-size: 10px"]),
    rule("relationship", [...plainLink, "text-color-external: #000000", "text-color-internal: #FFFFFF"]),
    ...[...looks].map(([label, look]) => rule(`node.${label}`, node(look))),
    ...Object.entries(RELATIONSHIPS).map(([type, lines]) => rule(`relationship.${type}`, lines)),
  ].join("");
}

function rule(selector: string, lines: readonly string[]): string {
  return `${selector} {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}
