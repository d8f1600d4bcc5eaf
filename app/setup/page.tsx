import * as actions from "../admin/actions";
import { staple } from "../admin/staple";

export const generateMetadata = staple.pageTitle("Set up");

export default staple.publicPage("setup", actions);
