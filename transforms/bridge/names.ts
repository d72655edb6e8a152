import { RUNTIME } from '../shared/imports';

export const BRIDGE = `${RUNTIME}/vue`;

/** Built on Vue, but with no components. */
export const WITHOUT_COMPONENTS = /^(@?pinia|vuex|@vueuse\/(core|shared|integrations|math|router)$)/;
