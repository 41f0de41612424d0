import type { Recognizer } from "./layout.ts";

const USELESS =
  /^(seo |google shopping|gift card|image (alt|position)|option\d linked|cost per|charge tax|tax code|unit price|included \/|price \/|compare.at|collection$|continue selling|weight unit|requires shipping|fulfillment|inventory (tracker|policy)|packed product|barcodes?$)|^variant (barcodes?|compare|fulfillment|inventory (tracker|policy)|requires|tax|weight unit)|metafields\.(mm-google|shopify--|reviews\.rating_count)/i;

/** The product CSV, under its older headers and its newer ones. A product's own cells stand on its first row alone. */
export const shopify: Recognizer = (headers) => {
  const handle = headers.find("Handle", "URL handle");
  const title = headers.find("Title");
  const price = headers.find("Variant Price", "Price");
  const isExport = headers.find("Option1 Value", "Variant SKU", "Variant Price", "URL handle");
  if (!handle || !title || !price || !isExport) return undefined;
  const sku = headers.find("Variant SKU", "SKU");
  const stock = headers.find("Variant Inventory Qty", "Inventory quantity");
  const grams = headers.find("Variant Grams", "Weight value (grams)");
  const ownImage = headers.find("Variant Image", "Variant image URL");
  const metafields = headers.names.filter(
    (name) => /\((product|variant)\.metafields\./.test(name) && !USELESS.test(name),
  );
  return {
    system: "Shopify",
    mapping: {
      idColumn: sku,
      productColumn: handle,
      labelColumn: title,
      descriptionColumn: headers.find("Body (HTML)", "Description"),
      imageColumn: headers.all("Variant Image", "Variant image URL", "Image Src", "Product image URL"),
      urlColumn: handle,
      urlTemplate: "/products/{}",
      continuesWithout: title,
      variantColumn: [
        "Option* Value",
        price,
        stock,
        grams,
        ownImage,
        ...metafields.filter((it) => it.includes("(variant.")),
      ].filter((it) => it !== undefined),
      pairs: [{ nameColumn: "Option* Name", valueColumn: "Option* Value" }],
      textMark: "'",
    },
    columns: [
      { column: price, label: "Price", range: "decimal", role: "price" },
      ...headers.known("Vendor", { range: "string" }),
      ...headers.known("Type", { label: "Product type", range: "string" }),
      ...headers.known(["Product Category", "Standardized Product Type"], {
        label: "Category",
        range: "taxonomy",
        pathSeparator: ">",
        missingValue: ["Uncategorized"],
      }),
      ...headers.known("Tags", { range: "string", separator: "," }),
      ...headers.known(stock ?? [], { label: "Stock", range: "integer" }),
      // It is in grams whatever unit the shop shows, and 0 where nobody entered one.
      ...headers.known(grams ?? [], { label: "Weight", range: "decimal", unit: "g", missingValue: ["0", "0.0"] }),
      ...headers.known(["Published", "Published on online store"], {
        label: "Published",
        role: "gate",
        falseValue: ["false"],
      }),
      ...headers.known("Status", { label: "Active", role: "gate", falseValue: ["draft", "archived", "unlisted"] }),
      ...metafields.map((column) => ({
        column,
        label: column.replace(/ \(\w+\.metafields\..*/, ""),
        ...(column.includes(".metafields.shopify.") && { range: "string" as const, separator: ";" }),
      })),
    ],
    useless: USELESS,
    missingValues: ["Default Title"],
    notes: [
      "The export does not name the shop, so links work only on the shop's own pages. For others, put its address before /products/ in rec:urlTemplate.",
      ...(stock
        ? [
            "Stock is the counted quantity. A variant that is not tracked, or sells on when it is out, can be bought at 0.",
          ]
        : []),
    ],
  };
};
