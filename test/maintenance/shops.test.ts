import { describe, expect, test } from "vitest";
import { drafted } from "../support/drafts.ts";
import { onBothStores } from "../support/stores.ts";

// All the shops on this page are invented, in the layouts of the real systems.

const SHOPIFY = `Handle,Title,Body (HTML),Vendor,Tags,Published,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Grams,Variant Inventory Qty,Variant Price,Variant Compare At Price,Image Src,SEO Title,Variant Image,Variant Weight Unit,Status
fell,Fell Jacket,"<p>Warm &amp; dry.</p><script>alert(1)</script><ul><li>Wool</li></ul>",Norvik,"Hiking, Wool",TRUE,Color,Black,Size,S,'001,907,0,120.00,150.00,https://img.example/a.jpg,Buy it,,lb,active
fell,,,,,,,Black,,L,FJ,907,,130.00,,https://img.example/b.jpg,,,lb,
fell,,,,,,,Red,,L,FJ,0,4,125.00,,,,https://img.example/red.jpg,lb,
fell,,,,,,,,,,,,,,,https://img.example/c.jpg,,,,
tarn,Tarn Vest,,Oslund,hiking,TRUE,Size,L,Color,black,TV,300,2,60.00,,https://img.example/d.jpg,,,kg,active
peak,Peak Cap,,Oslund,,FALSE,Title,Default Title,,,,80,9,15.00,,,,,kg,active
moor,Moor Sock,,Oslund,,TRUE,Title,Default Title,,,MS,50,9,8.00,,,,,kg,draft
`;

const WOO = `ID,Type,SKU,Name,Published,Visibility in catalog,Description,Date sale price starts,Date sale price ends,In stock?,Stock,Weight (kg),Sale price,Regular price,Categories,Images,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 2 name,Attribute 2 value(s)
12,variation,,Tee - Red,1,visible,,,,1,parent,,9,12,,,id:10,Color,Red,Size,
10,variable,tee,Tee,1,visible,Soft.\\nCotton.,,,1,7,.2,,,"Clothing > Tops, Gifts\\, small","https://img.example/1.png, https://img.example/2.png",,Size,"S, M",Color,"Red, Blue"
11,variation,tee-b,Tee - Blue,1,visible,,,,backorder,'-2,.3,,14,,https://img.example/3.png,tee,Size,M,Color,Blue
20,simple,,Mug,1,visible,,2026-03-01 0:00:00,2026-03-31 23:59:59,1,,,5,8,Kitchen,,,,,,
30,variable,cap,Cap,0,visible,,,,1,,,,,Clothing,,,Color,Red,,
31,variation,cap-r,Cap - Red,1,visible,,,,1,,,,6,,,cap,Color,Red,,
40,simple,pin,Pin,1,hidden,,,,1,,,,1,,,,,,,
`;

const MAGENTO = `sku,store_view_code,attribute_set_code,product_type,categories,name,product_online,visibility,price,special_price,special_price_to_date,base_image,created_at,additional_attributes,qty,is_in_stock,configurable_variations
H-S,,Top,simple,,Hoodie-S,1,Not Visible Individually,52.000000,40,3/4/26,,"6/23/25, 4:30 PM","has_options=0,size=S",100.0000,1,
H-M,,Top,simple,,Hoodie-M,2,Not Visible Individually,54,,,/h/m.jpg,,has_options=0,0.0000,0,
H,,Top,configurable,"Default Category/Men/Tops,Default Category/In\\/Out",Hoodie,1,"Catalog, Search",,,,/h/h.jpg,,"material=Wool|Cotton,care=Wash cold, dry flat",0,1,"sku=H-S,size=S,color=Grey|sku=H-M,size=M,color=Grey"
H,de,Top,configurable,,Kapuzenpulli,,,,,,,,,,,
B,,Bag,simple,Default Category/Gear,Bag,1,"Catalog, Search",34,,,,,"material=""Nylon, coated""",5,1,
X,,Bag,simple,,Strap,1,Not Visible Individually,3,,,,,,5,1,
`;

const VENDURE = `name  ,slug  ,assets ,facets                          ,optionGroups,optionValues ,sku,price ,taxCategory,stockOnHand,variantFacets
Laptop,laptop,a.jpg|b.jpg,"category:Electronics|category:Computers" ,"screen size|RAM" ,"13 inch|8GB" ,L1 ,1299.00,standard,100,
      ,      ,       ,                                ,            ,"15 inch|16GB" ,L2 ,1399.00,standard,0  ,
Cafe Chair,  ,c.jpg  ,category:Furniture              ,color       ,mustard      ,C  ,100.00,standard,3  ,color:yellow
      ,      ,       ,                                ,            ,mint         ,C  ,100.00,standard,3  ,color:green
`;

const FEED = [
  {
    id: "a1",
    title: "Anorak S",
    item_group_id: "a",
    price: "90.00 EUR",
    sale_price: "70.00 EUR",
    sale_price_effective_date: "2026-03-01T00:00+0100/2026-03-31T23:59+0100",
    availability: "in stock",
    color: "Red/Black",
    size: "S",
    product_type: "Clothing > Coats",
    link: "https://shop.example/a?v=1&x=2",
    image_link: "https://img.example/a.jpg",
    gtin: "0012345",
  },
  {
    id: "a2",
    title: "Anorak M",
    item_group_id: "a",
    price: "90.00 EUR",
    availability: "out_of_stock",
    color: "Red",
    size: "M",
    product_type: "Clothing > Coats",
    link: "javascript:alert(1)",
  },
  {
    id: "b",
    title: 'Pole 48"',
    price: "20.00 EUR",
    availability: "in_stock",
    product_type: "Gear",
    link: "https://shop.example/b",
  },
];
const tsvOf = (rows, detail) =>
  [
    [...Object.keys(FEED[0]), "product_detail"],
    ...rows.map((row) => [...Object.keys(FEED[0]).map((key) => row[key] ?? ""), row.id === "b" ? detail : ""]),
  ]
    .map((cells) => cells.join("\t"))
    .join("\n");
const xmlOf = (rows, detail = "") =>
  `<?xml version="1.0"?>\n<rss xmlns:g="http://base.google.com/ns/1.0"><channel><title>Shop</title><image><url>x</url></image>\n${rows
    .map(
      (row) =>
        `<item>${Object.entries(row)
          .map(([key, value]) => `<g:${key}>${value.replace("&", "&amp;")}</g:${key}>`)
          .join("")}${row.id === "b" ? detail : ""}</item>`,
    )
    .join("\n")}\n</channel></rss>`;
const MARCH = new Date("2026-03-04T12:00Z");
const APRIL = new Date("2026-04-01T12:00Z");

describe("Shopify's export", () => {
  const NEWER = SHOPIFY.replace(
    /^.*/,
    "URL handle,Title,Description,Vendor,Tags,Published on online store,Option1 name,Option1 value,Option2 name,Option2 value,SKU,Weight value (grams),Inventory quantity,Price,Compare-at price,Product image URL,SEO title,Variant image URL,Weight unit for display,Status",
  );

  test.each([
    ["older", SHOPIFY],
    ["newer", NEWER],
  ])("under its %s headers gives products with variants", async (_, csv) => {
    const { byId, system, leftOut, doubts } = await drafted("a.csv", csv);
    expect(system).toBe("Shopify");
    expect(Object.keys(byId).sort()).toEqual(["001", "MS", "TV", "fell--Black--L", "fell--Red--L", "peak"]);
    const shared = {
      product: "fell",
      label: "Fell Jacket",
      description: "Warm & dry.\nWool",
      vendor: ["Norvik"],
      tags: ["Hiking", "Wool"],
    };
    expect(byId["001"]).toMatchObject({ ...shared, price: [120], stock: [0], weight: [907], size: ["S"] });
    expect(byId["fell--Black--L"]).toMatchObject({ ...shared, price: [130], image: "https://img.example/a.jpg" });
    expect(byId["fell--Red--L"]).toMatchObject({ image: "https://img.example/red.jpg" });
    expect([byId["fell--Black--L"].stock, byId["fell--Red--L"].weight, byId.peak.variant]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(byId.TV).toMatchObject({ color: ["Black"], size: ["L"], tags: ["Hiking"] });
    expect(leftOut).toHaveLength(3);
    expect(doubts).toContainEqual(expect.stringContaining('"FJ" on lines 3 and 4'));
  });

  test("takes next week's products and options, and names a new column", async () => {
    const later = `${SHOPIFY.replaceAll("\n", ",\n").replace("Status,", "Status,Cost per item")}ice,Ice Axe,,Brae,,true,Shaft,Bent,,,IA,500,1,80,,,,,kg,active,31\n`;
    const { byId, warnings } = await drafted("a.csv", SHOPIFY, { later });
    expect(byId.IA).toMatchObject({ shaft: ["Bent"], vendor: ["Brae"], published: [true] });
    expect(warnings).toEqual(
      expect.arrayContaining([
        'Nothing reads the column "Cost per item".',
        'The catalog brings 1 new attribute: "Shaft" as :shaft.',
      ]),
    );
  });

  test("gets its links from a template", async () => {
    expect((await drafted("a.csv", SHOPIFY)).byId["001"].url).toBe("/products/fell");
    const edit = (text) => text.replace('"/products/{}"', '"https://shop.example/p/{}"');
    expect((await drafted("a.csv", SHOPIFY, { edit })).byId["001"].url).toBe("https://shop.example/p/fell");
  });
});

describe("WooCommerce's export", () => {
  test("gives variations what they leave to their parent", async () => {
    const { byId, model } = await drafted("a.csv", WOO);
    const shared = { product: "tee", label: "Tee", description: "Soft.\nCotton.", category: ["GiftsSmall", "Tops"] };
    expect(byId["tee--Red"]).toMatchObject({
      ...shared,
      price: [9],
      color: ["Red"],
      size: ["M", "S"],
      stock: [7],
      weight: [0.2],
      image: "https://img.example/1.png",
    });
    expect(byId["tee-b"]).toMatchObject({
      ...shared,
      price: [14],
      color: ["Blue"],
      size: ["M"],
      stock: [-2],
      inStock: [false],
      weight: [0.3],
    });
    expect([model.productCount, model.itemCount]).toEqual([4, 5]);
  });

  test.each([
    [new Date("2026-02-28T12:00Z"), 8],
    [MARCH, 5],
    [APRIL, 8],
  ])("has a sale's price only within its dates (%s)", async (now, price) => {
    expect((await drafted("a.csv", WOO, { now })).byId[20].price).toEqual([price]);
  });

  test("takes next week's categories and a third attribute", async () => {
    const later = `${WOO.replaceAll("\n", ",,\n").replace("(s),,", "(s),Attribute 3 name,Attribute 3 value(s)")}50,simple,pan,Pan,1,visible,,,,1,,,,30,"Kitchen > Pans, Garden > Tops",,,,,,,Coating,Enamel\n`;
    const { byId, model, warnings } = await drafted("a.csv", WOO, { later });
    expect(byId.pan).toMatchObject({ category: ["GardenTops", "Pans"], coating: ["Enamel"] });
    expect(model.concepts.find(({ id }) => id === "Pans").parents).toEqual(["Kitchen"]);
    expect(warnings).toContainEqual(expect.stringContaining('"Garden > Tops" shares its name'));
  });
});

test("Magento's export gives a configurable product's children, once each", async () => {
  const { byId, model, doubts } = await drafted("a.csv", MAGENTO, { now: MARCH });
  const shared = {
    product: "H",
    label: "Hoodie",
    category: ["InOut", "Tops"],
    material: ["Cotton", "Wool"],
    care: ["Wash cold, dry flat"],
    color: ["Grey"],
    listed: [true],
  };
  expect(byId["H-S"]).toMatchObject({ ...shared, price: [40], size: ["S"], stock: [100], image: "/h/h.jpg" });
  expect(byId["H-M"]).toMatchObject({ ...shared, price: [54], size: ["M"], published: [false], image: "/h/m.jpg" });
  expect(byId.B.material).toEqual(["Nylon, coated"]);
  expect(model.attributes.map(({ id }) => id)).not.toContain("hasOptions");
  expect(doubts).toContainEqual(expect.stringContaining('repeats "H" for the store_view_code "de"'));
  expect((await drafted("a.csv", MAGENTO, { now: new Date("2026-03-05T00:00Z") })).byId["H-S"].price).toEqual([52]);
});

test("Vendure's file gives options, facets, and an id to a product with no slug", async () => {
  const { byId } = await drafted("a.csv", VENDURE);
  expect(byId.L2).toMatchObject({
    product: "laptop",
    label: "Laptop",
    screenSize: [15],
    ram: [16],
    category: ["Computers", "Electronics"],
    image: "a.jpg",
    stock: [0],
  });
  expect(byId["cafe-chair--mint"]).toMatchObject({ product: "cafe-chair", color: ["green", "mint"] });
});

describe("a Google Merchant feed", () => {
  const detail =
    "<g:product_detail><g:section_name>Build</g:section_name><g:attribute_name>Grip</g:attribute_name><g:attribute_value>Cork</g:attribute_value></g:product_detail>";

  test.each([
    ["feed.tsv", tsvOf(FEED, "Build:Grip:Cork,:Tip:Steel")],
    ["feed.xml", xmlOf(FEED, detail)],
    [
      "feed.txt",
      xmlOf(FEED, detail)
        .replace(/<rss.*\n/, '<feed xmlns:g="x">\n')
        .replace("</channel></rss>", "</feed>")
        .replaceAll("item>", "entry>"),
    ],
  ])("as %s", async (name, text) => {
    const { byId, system, leftOut, warnings } = await drafted(name, text, { now: MARCH });
    expect(system).toBe("Google Merchant Center");
    expect(byId.a1).toMatchObject({
      product: "a",
      price: [70],
      inStock: [true],
      color: ["Black", "Red"],
      category: ["Coats"],
      url: "https://shop.example/a?v=1&x=2",
    });
    expect(byId.a2).toMatchObject({ product: "a", price: [90], inStock: [false], url: undefined });
    expect(byId.b).toMatchObject({ product: undefined, label: 'Pole 48"', inStock: [true], grip: ["Cork"] });
    expect(leftOut).toContain("gtin");
    expect(warnings).toEqual([expect.stringContaining('"javascript:alert(1)" is no http or https address')]);
    expect((await drafted(name, text, { now: APRIL })).byId.a1.price).toEqual([90]);
  });

  test("in XML may gain and lose elements from week to week", async () => {
    const plain = xmlOf([FEED[2], { ...FEED[2], id: "c" }]);
    const grown = await drafted("feed.xml", plain, { later: xmlOf(FEED), now: MARCH });
    expect(grown.byId.a1).toMatchObject({ product: "a", price: [70], size: ["S"], category: ["Coats"] });
    expect((await drafted("feed.xml", xmlOf(FEED), { later: plain })).column("price")).toEqual({ b: [20], c: [20] });
  });
});

onBothStores("a drafted shop", (backend) => {
  test.each([
    ["Shopify", SHOPIFY, ["TV", "fell--Red--L"]],
    ["WooCommerce", WOO, ["20", "tee--Red"]],
    ["Magento", MAGENTO, ["B", "H-S"]],
  ])("of %s offers only what is published, and does not show that to customers", async (_, csv, ids) => {
    const shop = await backend.load((await drafted("a.csv", csv)).knowledge);
    expect(await shop.ids([])).toEqual(ids);
    expect(JSON.stringify(await shop.explanations([]))).not.toMatch(/published|""/i);
    expect(JSON.stringify(await shop.ask([], "facets { id } unitCritiques { label }"))).not.toMatch(
      /published|listed/i,
    );
  });

  test("finds a value in any case, and a number in any unit", async () => {
    const shop = await backend.load((await drafted("a.csv", SHOPIFY)).knowledge);
    expect(await shop.idSet([{ attribute: "color", equals: "BLACK" }])).toEqual(["001", "TV"]);
    expect(await shop.idSet([{ attribute: "weight", atMost: "0.5 kg" }])).toEqual(["TV"]);
  });
});
