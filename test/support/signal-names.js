/** Every signal of the object, hand-written ones included: an unknown name is refused with a list of them. */
export function signalNames(object) {
  try {
    object.on('?', () => {});
  } catch ({ message }) {
    return message.split('There are: ')[1].split(' ');
  }
}
