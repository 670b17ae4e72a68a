"""The checks that every entry goes through, apart from the tests that call them."""
