otherwise: en otro caso
for each: para cada
mean: media
all of: todos
any of: alguno
is given: está indicado
is fitted: está instalado
is claimed: está declarado
is known: se conoce
