const INDIAN = /^[1-9]\d?(?:,\d\d){1,16},\d{3}$/;
const FIRST_GROUP = /^[1-9]\d{0,2}\D/;
const BAD_GROUP = /\D(?:\d\d?(?!\d)|\d{4})/;

/** Whether digits and the marks between them group by thousands: 1,000,000, or 10,00,000 as in India. */
export function isThousands(text: string): boolean {
  return (FIRST_GROUP.test(text) && !BAD_GROUP.test(text)) || INDIAN.test(text);
}
