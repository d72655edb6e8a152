// The resolvers of kits whose names have no prefix, so that only a list tells them from anything else.
import { isString, recordOf } from '../source/evaluate';
import type { Resolver } from './resolvers';

const PRIMEVUE_COMPONENTS =
  'accordion accordioncontent accordionheader accordionpanel accordiontab autocomplete avatar avatargroup badge ' +
  'blockui breadcrumb button buttongroup calendar card carousel cascadeselect chart checkbox checkboxgroup chip ' +
  'chips colorpicker column columngroup confirmdialog confirmpopup contextmenu datatable dataview datepicker ' +
  'deferredcontent dialog divider dock drawer dropdown dynamicdialog editor fieldset fileupload floatlabel fluid ' +
  'form formfield galleria iconfield iftalabel image imagecompare inlinemessage inplace inputchips inputgroup ' +
  'inputgroupaddon inputicon inputmask inputnumber inputotp inputswitch inputtext knob listbox megamenu menu ' +
  'menubar message metergroup multiselect orderlist organizationchart overlaybadge overlaypanel paginator panel ' +
  'panelmenu password picklist popover progressbar progressspinner radiobutton radiobuttongroup rating row ' +
  'scrollpanel scrolltop select selectbutton sidebar skeleton slider speeddial splitbutton splitter splitterpanel' +
  ' step stepitem steplist steppanel steppanels stepper steps tab tablist tabmenu tabpanel tabpanels tabs tabview' +
  ' tag terminal textarea tieredmenu timeline toast togglebutton toggleswitch toolbar tree treeselect treetable ' +
  'virtualscroller';
const PRIMEVUE_DIRECTIVES = 'animateonscroll badge focustrap keyfilter ripple styleclass tooltip';
const HEADLESS_UI =
  /^(Combobox(Button|Input|Label|Options?)?|Dialog(Backdrop|Description|Overlay|Panel|Title)?|Disclosure(Button|Panel)?|FocusTrap|Listbox(Button|Label|Options?)?|Menu(Button|Items?)?|Popover(Button|Group|Overlay|Panel)?|Portal(Group)?|RadioGroup(Description|Label|Option)?|Switch(Description|Group|Label)?|Tab(Group|List|Panels?)?|Transition(Child|Root))$/;

function withoutPrefix(name: string, options: unknown): string {
  const { prefix } = recordOf(options);
  return !isString(prefix) ? name : name.startsWith(prefix) ? name.slice(prefix.length) : '';
}

export function primeVue({ components, directives, resolve }: Record<string, unknown>): Resolver | undefined {
  const find = (list: string, name: string, options: unknown): string | undefined =>
    list.split(' ').find((known) => known === withoutPrefix(name, options).toLowerCase());
  if (resolve) return undefined;
  return {
    component(name) {
      const folder = find(PRIMEVUE_COMPONENTS, name, components);
      if (!folder) return undefined;
      return { from: `${folder.startsWith('form') ? '@primevue/forms' : 'primevue'}/${folder}`, imported: 'default' };
    },
    directive(name) {
      const folder = find(PRIMEVUE_DIRECTIVES, name, directives);
      if (!folder) return undefined;
      return { from: `primevue/${folder === 'badge' ? 'badgedirective' : folder}`, imported: 'default' };
    },
  };
}

export const headlessUi = (options: Record<string, unknown>): Resolver => ({
  component(name) {
    const imported = withoutPrefix(name, options);
    return HEADLESS_UI.test(imported) ? { from: '@headlessui/vue', imported } : undefined;
  },
});
