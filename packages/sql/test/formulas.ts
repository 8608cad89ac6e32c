/** Every function, and each operator with computed operands, over the random schema's `order`. */
export const FORMULAS = String.raw`
quantity * 9223372036854775807 * priority > 0
quantity < 99999999999999999999999 and quantity > -2147483649
quantity in [2, 70000, 2147483648, 99999999999999999999999]
has(sizes, 99999999999999999999) or intersects(sizes, [2, 2147483648])
serial + 1 == 9007199254740993
quantity / priority > 0.6
price / 3 == 4.16666666666666666667
price / quantity < 1
ratio / quantity >= 0.5
ratio + price > quantity
ratio < 1e300 and ratio > 1e-300
-price < -quantity
rem(quantity, priority) == 0
rem(-quantity, 4) == -2
round(price) == 13
round(price, -1) == 10
round(ratio) == -2 or round(ratio) == 3
round(quantity, -1) == 10
title <> state == "aopen"
title == code
title < top_sku
code >= title
state == "op" <> "en"
contains(title, top_sku)
contains(code, title)
string_starts_with(title <> "\\%", title)
string_ends_with("a\\%_b", code)
string_downcase(title) == "ab"
string_trim(title) == "a"
string_length(title) == 1
string_position(title, "b") == 1
string_position(code, "a") == 0
string_position(title, "") == 0
string_join(tags) == ""
string_length(string_join(tags, title)) > 3
length(string_split(title)) == 1
length(string_split(title, " ", trim?: true)) == 1
length(string_split(title, "")) == 2
at(string_split(title, "a"), 1) == "b"
length(tags) > 1
count_nils([quantity, ratio, price]) == 1
count_nils(tags) == 0
at(sizes, quantity) > 0
at(sizes, -1) > 0
at(tags, 99999999999) == "a"
tags[0] == title
sizes[1] > 1
quantity in [priority, 2]
price in [quantity, ratio]
title in [code, "a"]
quantity in sizes
has(sizes, price)
has(tags, code)
has(skus, title)
has([title, top_sku], "a")
intersects(tags, skus)
intersects([quantity, price], sizes)
intersects(tags, ["a", nil])
has(tags, nil)
tags == skus
sizes == [quantity]
tags == []
extra == %{}
get_path(extra, ["note", 0]) == "a" or get_path(tags, [-1]) == "a"
is_distinct_from(quantity, priority)
is_not_distinct_from(code, title)
is_not_distinct_from(state, nil)
quantity == nil
(quantity || price) > 2
(paid || bulky || nil) == true
(code || "A") == "a"
(due_on || last_shipped) > "2024-03-09"
if(paid, quantity, ratio) > 1
if(quantity > 2, tags, skus) == []
if(paid, placed_at, invoice.sent_at) > "2024-03-10T05:00:00Z"
placed_at > invoice.sent_at
due_on == settings.since
date_add(due_on, quantity, :month) > "2024-05-29"
date_add(due_on, 1, :year) == "2025-02-28"
is_nil(date_add(due_on, serial, :day))
is_nil(date_add(due_on, -2024, :year))
datetime_add(placed_at, quantity, :hour) > "2024-03-10T07:00:00Z"
datetime_add(placed_at, 1, :millisecond) == "2024-03-10T05:00:00.000999Z"
datetime_add(local_at, priority, :week) < local_at
ago(quantity, :day) < placed_at
start_of_day(placed_at) == "2024-03-10T00:00:00Z"
start_of_day(placed_at, "America/New_York") == "2024-03-10T05:00:00Z"
start_of_day(due_on, "America/Havana") == "2024-03-10T05:00:00Z"
start_of_day(date_add(due_on, 238, :day), "America/Havana") == "2024-11-03T04:00:00Z"
start_of_day(local_at, "Asia/Kathmandu") < placed_at
start_of_day(due_on, "CET") == "2024-03-31T22:00:00Z"
lines.units > quantity
lines.sku == labels.name or lines.units == 2
lines.units > 2 and (labels.name == "a" or lines.cost > 1) and is_nil(labels.id, false)
is_nil(lines.order.customer.orders.id)
customer.orders.line_count > line_count
invoice.total > lines.cost
`
  .trim()
  .split('\n');
