import { h, observer, type ComponentRef } from '@vueshift/runtime';
import { fromVue, toVue } from '@vueshift/runtime/vue';
import { defineComponent, type ComponentPublicInstance, type PropType, type VNode } from 'vue';

const Badge = fromVue(defineComponent({ props: { tone: String as PropType<'warm' | 'cold'> } }));
<Badge tone="warm" />;
// @ts-expect-error: not one of its tones
<Badge tone="loud" />;

// As vue-tsc declares a generic component.
declare const VueGrid: <Row extends object>(props: {
  rows: Row[];
  format?: (row: Row) => string;
}) => VNode & { __ctx?: object };
const Grid = fromVue(VueGrid);
<Grid rows={[{ id: 1 }]} format={(row: { id: number }) => row.id.toFixed()} />;
// @ts-expect-error: not a list
<Grid rows={1} />;

const Card = observer((props: { title: string }) => <b>{props.title}</b>);
declare const card: ComponentRef<typeof Card>;
card satisfies ComponentPublicInstance;

const EitherCard = toVue(Card);
declare const either: InstanceType<typeof EitherCard>;
either.$props.title satisfies string;
<EitherCard title="One" />;
// @ts-expect-error: not text
<EitherCard title={1} />;

h(Card, { onPick: (value) => value });
