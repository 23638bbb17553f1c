"""Sentences and numbers in the reader's language.

Start at `messages.Message`: a key and the values for its blanks. `translations` finds the key's
text, `plurals` makes its words agree with its numbers, and `numbers` rounds and writes them.
"""
