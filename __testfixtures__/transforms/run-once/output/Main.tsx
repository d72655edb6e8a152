import { declared, observer, text, useReactive, useSetup, useSnapshot } from '@vueshift/runtime';
import { useCounter } from './useCounter';

export default observer(function Main() {
  const Ticket = useSetup(() => class Ticket {
    last = 0;
  });
  type Ticket = InstanceType<typeof Ticket>;

  const { count, add } = useSetup(() => useCounter());
  const player = useReactive({ points: 0, home: { city: 'Oslo' } });
  const { points: atStart } = useSnapshot(() => player);
  const { city } = useSetup(() => {
    const { home: { city } } = player;
    return { city };
  });
  const ticket: Ticket = useSetup(() => new Ticket());
  const sizes = useSetup(() => ['s', 'm']);

  useSetup(() => {
    console.log('set up');
    for (const size of sizes) ticket.last += size.length;
  });

  function play() {
    add();
    player.points++;
    player.home.city = 'Turku';
    ticket.last++;
  }

  return (
    <button onClick={play}>{text`${count.value} ${atStart} ${city} ${ticket.last}`}</button>
  );
}, declared({ props: [] }));
