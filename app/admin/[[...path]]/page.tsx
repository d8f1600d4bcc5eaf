import * as actions from "../actions";
import { staple } from "../staple";

export const generateMetadata = staple.generateMetadata;

export default staple.page(actions);
