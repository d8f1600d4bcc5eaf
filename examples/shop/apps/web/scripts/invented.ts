// Every shop, product, person and address here is invented.

export const PASSWORD = "invented-password";

export const STAFF = [
  { id: "maya", name: "Maya Lindqvist", warehouse: null, roles: { pottery: "admin", paper: "admin" } },
  { id: "omar", name: "Omar Haddad", warehouse: null, roles: { paper: "admin" } },
  { id: "pia", name: "Pia Novak", warehouse: "NORTH", roles: { pottery: "packer" } },
  { id: "carl", name: "Carl Okafor", warehouse: null, roles: { pottery: "clerk" } },
] as const;

export interface InventedShop {
  id: string;
  name: string;
  tagline: string;
  /** What its SKUs and its orders' numbers begin with. */
  prefix: string;
  products: { name: string; description: string; drawing: string; prices: Record<string, string> }[];
  articles: { title: string; body: string }[];
  customers: string[];
  streets: string[];
  city: string;
}

export const SHOPS: InventedShop[] = [
  {
    id: "pottery",
    name: "Alder Pottery",
    tagline: "Stoneware from a two-kiln workshop by the river.",
    prefix: "AP",
    products: [
      {
        name: "Morning mug",
        description: "Dipped by hand, with room for four fingers.",
        drawing: "mug",
        prices: { rust: "24.00", moss: "26.00" },
      },
      {
        name: "Noodle bowl",
        description: "Deep enough for broth, and it stacks.",
        drawing: "bowl",
        prices: { small: "28.00", large: "36.00" },
      },
      {
        name: "Stem vase",
        description: "For one branch from the garden.",
        drawing: "vase",
        prices: { tall: "42.00" },
      },
      {
        name: "Round teapot",
        description: "Pours four cups and never drips.",
        drawing: "teapot",
        prices: { ochre: "68.00" },
      },
    ],
    articles: [
      {
        title: "Why no two glazes match",
        body: "The top shelf of our kiln runs hotter than the bottom one. The same glaze comes out rust up there, and nearly brown below.",
      },
      {
        title: "Caring for stoneware",
        body: [
          "<p>Stoneware is made for <strong>every day</strong>.</p>",
          "<ul><li>The dishwasher is fine, and so is the oven.</li><li>Avoid going straight from the fridge into the heat.</li></ul>",
        ].join("\n"),
      },
    ],
    customers: ["Ines Carvalho", "Tomas Weber", "Amara Okafor", "Jonas Berg", "Lena Moreau"],
    streets: ["Kiln Lane", "Ferry Road", "Willow Walk"],
    city: "Eastmere",
  },
  {
    id: "paper",
    name: "Quill Paper Goods",
    tagline: "Notebooks and desk things, bound and boxed upstairs.",
    prefix: "QP",
    products: [
      {
        name: "Linen notebook",
        description: "Sewn, so that it lies flat on every page.",
        drawing: "notebook",
        prices: { dotted: "18.00", ruled: "19.00" },
      },
      {
        name: "Cedar pencils",
        description: "Three grades, from soft to hard.",
        drawing: "pencils",
        prices: { "set of three": "7.50" },
      },
      {
        name: "Letter set",
        description: "Twenty sheets and ten envelopes.",
        drawing: "letter",
        prices: { cream: "14.00" },
      },
      {
        name: "Bottled ink",
        description: "Dries quickly, even for the left-handed.",
        drawing: "ink",
        prices: { indigo: "12.00", sepia: "12.50" },
      },
    ],
    articles: [
      {
        title: "How a notebook is sewn",
        body: "Eight sheets make a signature, and twelve signatures make a book. One thread runs through them all.",
      },
      {
        title: "Paper for fountain pens",
        body: [
          "<p>Weight matters less than <em>sizing</em>. We test each delivery with our wettest nib before we cut it.</p>",
          "<table><tbody><tr><th>Paper</th><th>Dries in</th></tr><tr><td>Notebook</td><td>10 seconds</td></tr><tr><td>Letter</td><td>25 seconds</td></tr></tbody></table>",
        ].join("\n"),
      },
    ],
    customers: ["Ravi Menon", "Sofia Marchetti", "Kenji Mori", "Hanna Kowalska", "Diego Fuentes"],
    streets: ["Printer's Row", "Bindery Yard", "Station Hill"],
    city: "Westhaven",
  },
];

export const COLOURS: Record<string, string | undefined> = {
  rust: "#b5532f",
  moss: "#6b7f4a",
  ochre: "#cc9a2e",
};

/** By a product's drawing. */
export const LISTINGS: Record<
  string,
  { category: string; tags: string[]; details?: object; extra?: object }
> = {
  mug: {
    category: "tableware",
    tags: ["gift", "handmade"],
    details: {
      material: "stoneware",
      weight: 320,
      size: { width: 8.5, height: 9 },
      fragile: true,
      care: [{ step: "Wash by hand" }, { step: "Soak in soda to lift stains", everyDays: 90 }],
    },
    extra: { marketplace: { listed: true, id: "M-2041" } },
  },
  bowl: { category: "tableware", tags: ["handmade"], details: { material: "stoneware", weight: 540 } },
  teapot: { category: "tableware", tags: ["gift"] },
  vase: { category: "decor", tags: ["gift", "new"] },
  notebook: { category: "stationery", tags: ["handmade"], details: { material: "paper" } },
  pencils: { category: "stationery", tags: [] },
  ink: { category: "stationery", tags: ["new"] },
  letter: { category: "stationery", tags: ["gift"] },
};
