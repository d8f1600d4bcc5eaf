import { staple } from "../../staple";

export const GET = staple.exportRoute;
