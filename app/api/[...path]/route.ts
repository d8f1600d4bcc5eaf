import { staple } from "../../admin/staple";

export const { GET, POST, PATCH, DELETE } = staple.routes;
