\ What to pack: each item has a worth, and some pairs go well or badly together.
Maximize
 worth: 4 bread + 3 cheese + 2 wine + 3 melon - 1 knife
   + [ 4 bread * cheese + 2 cheese * wine + 6 melon * knife - 12 wine * melon ] / 2 - 5
Binaries
 bread cheese wine melon knife
End
