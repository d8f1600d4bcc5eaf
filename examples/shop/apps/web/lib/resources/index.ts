import { encryption } from "@shop/db/encryption";
import { createAdmin } from "staple/core";
import { apiPlugin } from "staple/plugins/api";
import { boardPlugin } from "staple/plugins/board";
import { changesPlugin } from "staple/plugins/changes";
import { columnsPlugin } from "staple/plugins/columns";
import { chartsPlugin } from "staple/plugins/charts";
import { conditionsPlugin } from "staple/plugins/conditions";
import { dashboardPlugin } from "staple/plugins/dashboard";
import { editManyPlugin } from "staple/plugins/edit-many";
import { fieldKindsPlugin } from "staple/plugins/field-kinds";
import { groupsPlugin } from "staple/plugins/groups";
import { importExportPlugin } from "staple/plugins/import-export";
import { jobsPlugin } from "staple/plugins/jobs";
import { jsonFieldsPlugin } from "staple/plugins/json-fields";
import { livePlugin } from "staple/plugins/live";
import { mcpPlugin } from "staple/plugins/mcp";
import { mergePlugin } from "staple/plugins/merge";
import { operationsPlugin } from "staple/plugins/operations";
import { proposalsPlugin } from "staple/plugins/proposals";
import { relatedPlugin } from "staple/plugins/related";
import { reorderPlugin } from "staple/plugins/reorder";
import { richTextPlugin } from "staple/plugins/rich-text";
import { ownComponentsPlugin } from "staple/plugins/own-components";
import { readingPlugin } from "staple/plugins/reading";
import { presencePlugin } from "staple/plugins/presence";
import { previewPlugin } from "staple/plugins/preview";
import { searchPlugin } from "staple/plugins/search";
import { storagePlugin } from "staple/plugins/storage";
import { undoPlugin } from "staple/plugins/undo";
import { schema } from "../generated/staple/schema";
import { articles } from "./articles";
import { coupons, customers } from "./customers";
import { dashboard } from "./dashboard";
import { orderParts } from "./order-parts";
import { orders } from "./orders";
import { members, organizations } from "./organizations";
import { payments } from "./payments";
import { productImages, products, variants } from "./products";
import { roles } from "./roles";
import { signInTables } from "./sign-in";
import { tenants } from "./tenants";

export const admin = createAdmin({
  schema,
  roles,
  basePath: "/admin",
  extendClient: (client) => client.$extends(encryption),
  resources: [
    orders,
    ...orderParts,
    customers,
    payments,
    coupons,
    products,
    productImages,
    variants,
    articles,
    organizations,
    members,
    ...signInTables,
  ],
  sidebar: [
    {
      label: "Packing list",
      href: "/admin/packing",
      icon: "clipboard-list",
      group: "Sales",
      roles: ["packer"],
    },
  ],
  plugins: [
    searchPlugin(),
    tenants,
    boardPlugin(),
    presencePlugin(),
    fieldKindsPlugin(),
    jsonFieldsPlugin(),
    conditionsPlugin(),
    groupsPlugin(),
    chartsPlugin(),
    changesPlugin(),
    livePlugin(),
    relatedPlugin(),
    editManyPlugin(),
    mergePlugin(),
    columnsPlugin(),
    reorderPlugin(),
    ownComponentsPlugin(),
    readingPlugin(),
    storagePlugin(),
    richTextPlugin(),
    operationsPlugin(),
    proposalsPlugin(),
    apiPlugin(),
    jobsPlugin([]), // Imports run as jobs.
    undoPlugin(),
    importExportPlugin(),
    dashboardPlugin(dashboard),
    previewPlugin(),
    mcpPlugin({ rights: "propose" }), // A person approves whatever an assistant wants to change.
  ],
});
