### The first run proposes the money and the measures of the shop's country.

proposal-title = Is this how your shop writes prices and dates?
proposal-country = Country of the shop
proposal-choose-country = Choose the country
proposal-change = Change something
# The button that accepts the proposal.
proposal-accept = Yes, use these
proposal-skip = Not now
proposal-needs-currency = This country has two currencies. Type the one that your prices are in.
proposal-sample = A sample label
# The product on a sample label. Choose a short name that every shop in your country knows.
sample-product = Dried apricots
