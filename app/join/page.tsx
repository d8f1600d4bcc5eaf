import * as actions from "../admin/actions";
import { staple } from "../admin/staple";

export const generateMetadata = staple.pageTitle("Choose a password");

export default staple.publicPage("join", actions);
