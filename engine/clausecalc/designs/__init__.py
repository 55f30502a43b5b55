"""Design files, and their inputs as a ruleset types them."""
