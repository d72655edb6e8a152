// What the functions of JavaScript, Vue and its usual companions return.
import type * as t from '@babel/types';
import {
  findProperty,
  isFunction,
  keyName,
  propertyValue,
  typeArgumentsOf,
  withoutCasts,
  type Call,
} from '../ast/match';
import type { Node } from '../ast/nodes';
import { isVueSource, type ImportedName } from '../imports';
import type { Shapes } from './index';
import * as s from './shape';
import { Kind, type Shape } from './shape';

const words = (text: string): Set<string> => new Set(text.split(' '));
const GIVES_STRING = words(
  'toFixed toPrecision toString toLocaleString toLocaleDateString toLocaleTimeString toISOString toDateString ' +
    'toUpperCase toLowerCase trim trimStart trimEnd padStart padEnd charAt substring substr',
);
const STRING_TO_STRING = words('slice replace replaceAll repeat concat');
const GIVES_BOOLEAN = words('includes startsWith endsWith some every has test');
const KEEPS_ITEMS = words('filter slice sort toSorted reverse toReversed');

export function shapeOfMethodCall(call: Call, owner: Shape, method: string, shapes: Shapes): Shape | undefined {
  if (GIVES_STRING.has(method)) return s.STRING;
  if (s.isOnly(owner, Kind.string | s.NULLISH)) {
    if (STRING_TO_STRING.has(method)) return s.STRING;
    if (method === 'split') return s.arrayOf(() => s.STRING);
  }
  if (owner.member?.(method) && s.isOnly(owner.member(method)!, Kind.function)) return undefined;
  if (GIVES_BOOLEAN.has(method)) return s.BOOLEAN;
  if (method === 'join') return s.STRING;
  if (!s.isOnly(owner, Kind.array | s.NULLISH)) return undefined;
  if (KEEPS_ITEMS.has(method)) return s.arrayOf(() => s.itemOf(owner));
  if (method === 'map') return s.arrayOf(() => s.resultOf(shapes.of(call.arguments[0])));
  if (/^(concat|flat|flatMap)$/.test(method)) return { kinds: Kind.array };
  if (/^(find|findLast|at|pop|shift)$/.test(method)) return s.union([s.itemOf(owner), s.UNDEFINED]);
  if (method === 'reduce' && shapes.isTyped(call) && s.isOnly(shapes.of(call.arguments[1]), Kind.number))
    return s.NUMBER;
  return /^(indexOf|findIndex|push)$/.test(method) ? s.NUMBER : undefined;
}

/** `name` is written as in the code: `String`, `Math.round`. */
export function shapeOfGlobalCall(name: string): Shape | undefined {
  if (/^(String|JSON\.stringify|(en|de)codeURI(Component)?)$/.test(name)) return s.STRING;
  if (/^(Number|parseInt|parseFloat|Date\.now|Math\.\w+)$/.test(name)) return s.NUMBER;
  if (/^(Boolean|isNaN|Array\.isArray|Number\.is\w+)$/.test(name)) return s.BOOLEAN;
  if (name === 'Object.keys') return s.arrayOf(() => s.STRING);
  if (/^(Array\.from|Object\.(values|entries))$/.test(name)) return { kinds: Kind.array };
  return /^(Symbol|JSON\.parse|set(Timeout|Interval)|\w+Storage\.getItem|document\.\w+)$/.test(name)
    ? s.NOT_A_REF
    : undefined;
}

const refsOf = (source: Shape): Shape => ({
  kinds: Kind.object,
  isPlain: true,
  member: (name) => s.refOf(() => s.unwrapped(s.memberOf(source, name))),
});

const CONSTRUCTORS: Record<string, number> = {
  String: Kind.string,
  Number: Kind.number,
  Boolean: Kind.boolean,
  Array: Kind.array,
};

/** The kinds that `String`, `[String, Number]` or `{ type: String }` allows. */
function kindsOfDeclaredProp(declaration: Node | null | undefined): number {
  const bare = declaration && withoutCasts(declaration);
  if (bare?.type === 'ObjectExpression') return kindsOfDeclaredProp(propertyValue(bare, 'type'));
  if (bare?.type === 'ArrayExpression')
    return bare.elements.reduce((kinds, item) => kinds | kindsOfDeclaredProp(item), 0);
  return (bare?.type === 'Identifier' && CONSTRUCTORS[bare.name]) || s.NOT_A_REF.kinds;
}

function ofVueCall(name: string, call: Call, shapes: Shapes): Shape | undefined {
  const [first, second] = call.arguments as (t.Expression | undefined)[];
  const [type] = typeArgumentsOf(call);
  const typed = type && shapes.ofType(type);
  switch (
    name
      .replace(/^use(?=Shallow|VRef|Reactive|Readonly|Computed|Inject)/, '')
      .replace('VRef', 'Ref')
      .toLowerCase()
  ) {
    case 'ref':
    case 'shallowref':
      return s.refOf(() =>
        s.reactiveOf(typed ? s.union(first ? [typed] : [typed, s.UNDEFINED]) : shapes.ofRefValue(call)),
      );
    case 'computed':
      return s.refOf(() => typed ?? s.resultOf(shapes.of(propertyValue(first, 'get') ?? first)));
    case 'definemodel':
    case 'usemodel': {
      const options = call.arguments.at(-1);
      const isSet = findProperty(options, 'default') ?? findProperty(options, 'required');
      const model = s.refOf(() => s.union([typed ?? s.NOT_A_REF, ...(isSet ? [] : [s.UNDEFINED])]));
      return {
        ...model,
        isPlain: true,
        member: (key) => (key === '0' ? model : key === '1' ? s.OBJECT : model.member!(key)),
      };
    }
    case 'toref':
    case 'customref':
    case 'usetemplateref':
      return s.refOf(() => s.NOT_A_REF);
    case 'torefs':
      return refsOf(shapes.of(first));
    case 'reactive':
    case 'shallowreactive':
      return s.reactiveOf(typed ?? (shapes.isTyped(call) ? shapes.of(first) : { kinds: shapes.of(first).kinds }));
    case 'readonly':
    case 'shallowreadonly':
      return s.mayBe(shapes.of(first), Kind.ref) ? shapes.of(first) : s.reactiveOf(shapes.of(first));
    case 'unref':
      return s.unwrapped(shapes.of(first));
    case 'markraw':
    case 'usestable':
      return shapes.of(first);
    case 'usesetup':
    case 'usesnapshot':
      return s.resultOf(shapes.of(first));
    case 'inject': {
      const promised = typed ?? shapes.ofInjectionKey(first);
      return promised && (second ? promised : s.union([promised, s.UNDEFINED]));
    }
    case 'defineprops':
    case 'useprops': {
      const given = name === 'useProps' ? shapes.of(first) : typed;
      const declared = name === 'useProps' ? second : first;
      if (given?.member) return { kinds: Kind.object, member: given.member };
      return {
        kinds: Kind.object,
        member: (key) => ({ kinds: kindsOfDeclaredProp(propertyValue(declared, key)) | s.NULLISH }),
      };
    }
    case 'withdefaults':
    case 'usedefaults': {
      const hasDefault = (key: string): boolean => {
        const value = propertyValue(second, key);
        return value !== undefined && !s.isOnly(shapes.of(value), Kind.undefined);
      };
      return {
        kinds: Kind.object,
        member: (key) => s.without(s.memberOf(shapes.of(first), key), hasDefault(key) ? Kind.undefined : 0),
      };
    }
    case 'useid':
    case 'cx':
    case 'display':
      return s.STRING;
    case 'usecssmodule':
      return { kinds: Kind.object, member: () => s.STRING };
    case 'tovalue':
    case 'toraw':
      return s.NOT_A_REF;
    default:
      return /^(watch|define|use|resolve|h$|get|effectScope|create|observer)/.test(name)
        ? { kinds: s.NOT_A_REF.kinds }
        : undefined;
  }
}

const STORE: Shape = s.reactiveOf(s.OBJECT);
const SINGLE_REF_OF_VUEUSE =
  /^(use(Dark|(Local|Session)?Storage|MediaQuery|Preferred\w+|Title|VModel|Online|Debounce|Throttle|ColorMode|DateFormat|TimeAgo|ElementHover|ElementVisibility|CssVar|Transition|Mounted|DocumentVisibility)|ref[A-Z]\w+|computed(Async|Eager|WithControl))$/;

/** The fields of a store are known where its `state` declares what it returns, or TypeScript infers a scalar. */
function storeOf(definition: Call, shapes: Shapes): Shape {
  const state = propertyValue(definition.arguments.at(-1), 'state');
  const setUp = state ?? definition.arguments.at(-1);
  if (!isFunction(setUp) || !shapes.isTyped(setUp)) return STORE;
  const fields = s.reactiveOf(s.resultOf(shapes.of(setUp)));
  if (state && setUp.returnType) return fields;
  const member = (name: string): Shape | undefined => {
    const field = s.memberOf(fields, name);
    return s.isOnly(field, s.PRIMITIVE) && field.kinds & ~s.NULLISH ? field : STORE.member?.(name);
  };
  return { ...STORE, member };
}

export function shapeOfPackageCall({ from, name }: ImportedName, call: Call, shapes: Shapes): Shape | undefined {
  if (isVueSource(from)) return ofVueCall(name, call, shapes);
  if (from === 'pinia' && name === 'storeToRefs') return refsOf(STORE);
  if (from === 'pinia' && name === 'defineStore') return { kinds: Kind.function, result: () => storeOf(call, shapes) };
  if (from === 'vuex') return s.OBJECT;
  if (/^(vue-router|@vueshift\/runtime\/router)$/.test(from)) return name === 'useRoute' ? STORE : s.OBJECT;
  if (from === 'react' && name === 'useRef') return s.OBJECT;
  if ((from === 'vue-i18n' && name === 'useI18n') || (from === '@vueshift/runtime/vue' && name === 'useTranslation')) {
    const translate: Shape = { kinds: Kind.function, result: () => s.STRING };
    const member = (key: string): Shape | undefined =>
      /^(t|d|n|rt)$/.test(key)
        ? translate
        : /^(locale|fallbackLocale|messages)$/.test(key)
          ? s.refOf(() => s.NOT_A_REF)
          : undefined;
    return { kinds: Kind.object, isPlain: true, member };
  }
  if (from.startsWith('@vueuse/') && SINGLE_REF_OF_VUEUSE.test(name)) {
    const wantsControls = call.arguments.some((argument) => keyName(findProperty(argument, 'controls')));
    return wantsControls ? undefined : s.refOf(() => s.NOT_A_REF);
  }
  return /^(lodash|dayjs|moment|axios|date-fns|clsx|nanoid|uuid|zod|yup)\b/.test(from) ? s.NOT_A_REF : undefined;
}
