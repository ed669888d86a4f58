<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hi" sourcelanguage="en">
<context>
<name>GangPredictor</name>
<message>
<location filename="../gang_predictor/briefing/archive.py" />
<source>{parameter} holds no briefing: {path}. Choose a folder with patrol_maps.pdf and its rasters in it, or leave it empty.</source>
<translation>{parameter} में कोई ब्रीफ़िंग नहीं है: {path}। ऐसा फ़ोल्डर चुनें जिसमें patrol_maps.pdf और उसके रास्टर हों, या इसे खाली छोड़ दें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/archive.py" />
<source>{parameter} is the briefing of {later}, which is after {date}. Choose an earlier one, or leave it empty.</source>
<translation>{parameter} {later} की ब्रीफ़िंग है, जो {date} के बाद की है। पहले की कोई चुनें, या इसे खाली छोड़ दें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>{gang}, {km:,.0f} km {direction}</source>
<translation>{gang}, {km:,.0f} किमी {direction} की ओर</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>(to what was sector {letter})</source>
<translation>(जहाँ पहले सेक्टर {letter} था)</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>{gang}, seen {date}:</source>
<translation>{gang}, {date} को देखा गया:</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>no sheet had been issued.</source>
<translation>तब कोई शीट जारी नहीं हुई थी।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>that day's sheet</source>
<translation>उस दिन की शीट</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>the sheet of {date}</source>
<translation>{date} की शीट</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>sector {letter}</source>
<translation>सेक्टर {letter}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>zone {number}</source>
<translation>ज़ोन {number}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>held by {place} of {sheet}.</source>
<translation>{sheet} के {place} के भीतर।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>in zone {number}</source>
<translation>ज़ोन {number} में</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>outside its zones</source>
<translation>उसके ज़ोन से बाहर</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>{km} km from the nearest sector</source>
<translation>सबसे पास के सेक्टर से {km} किमी दूर</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>missed by {sheet}, {where}.</source>
<translation>{sheet} चूक गई; {where}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>There is no earlier briefing to compare with.</source>
<translation>तुलना के लिए पहले की कोई ब्रीफ़िंग नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>and {count:,} more</source>
<translation>और {count:,} अन्य</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>No new sighting since the briefing of {date}.</source>
<translation>{date} की ब्रीफ़िंग के बाद कोई नई साइटिंग नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>New sightings since the briefing of {date}: {gangs}.</source>
<translation>{date} की ब्रीफ़िंग के बाद नई साइटिंग: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>Mapped today, and not in that briefing: {gangs}.</source>
<translation>आज इनका नक्शा है, जो उस ब्रीफ़िंग में नहीं था: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>{gang} split from {parent}</source>
<translation>{gang}, {parent} से अलग हुआ</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>{news}.</source>
<translation>{news}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>{former} is now called {gang}</source>
<translation>{former} का नाम अब {gang} है</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>{gang} (ended {date})</source>
<translation>{gang} ({date} को समाप्त)</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>Gone since that briefing, and not mapped today: {gangs}.</source>
<translation>उस ब्रीफ़िंग में थे, पर आज इनका नक्शा नहीं है: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>New tips: {gangs}.</source>
<translation>नई गुप्त सूचनाएँ: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>The leading sector has moved: {moves}.</source>
<translation>प्रमुख सेक्टर खिसका है: {moves}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>No gang's leading sector has moved.</source>
<translation>किसी गिरोह का प्रमुख सेक्टर नहीं खिसका।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>Of {count} new sighting, the issued sheets held {held:,} and missed {missed:,}.</source>
<translation>{count} नई साइटिंग में से {held:,} जारी शीटों के भीतर रहीं और {missed:,} बाहर।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>Of {count} new sightings, the issued sheets held {held:,} and missed {missed:,}.</source>
<translation>{count} नई साइटिंग में से {held:,} जारी शीटों के भीतर रहीं और {missed:,} बाहर।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/changes.py" />
<source>All are listed in changes.txt.</source>
<translation>पूरी सूची changes.txt में है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/packs.py" />
<source>Camps</source>
<translation>कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/packs.py" />
<source>Sectors for {date}</source>
<translation>{date} के सेक्टर</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/packs.py" />
<source>Own camp</source>
<translation>अपना कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/packs.py" />
<source>Neighbouring camp</source>
<translation>पड़ोसी कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/radio_text.py" />
<source>{gang}: no map. Last seen {date}.</source>
<translation>{gang}: नक्शा नहीं है। अंतिम बार {date} को देखा गया।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/radio_text.py" />
<source>{gang}, sector {letter}</source>
<translation>{gang}, सेक्टर {letter}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/radio_text.py" />
<source>{gang}, anywhere else: {share}.</source>
<translation>{gang}, और कहीं: {share}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/radio_text.py" />
<source>That includes the {share} within the outline on its map.</source>
<translation>इसमें वह {share} भी शामिल है जो इसके नक्शे की रूपरेखा के भीतर है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/radio_text.py" />
<source>grid {reference}</source>
<translation>ग्रिड {reference}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/radio_text.py" />
<source>around {camp}</source>
<translation>{camp} के आसपास</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/radio_text.py" />
<source>{km:,.0f} km {direction} of {camp}</source>
<translation>{camp} से {km:,.0f} किमी {direction} में</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/radio_text.py" />
<source>no camp within {km:g} km</source>
<translation>{km:g} किमी के भीतर कोई कैंप नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/sectors.py" />
<source>{area}, probability {probability}</source>
<translation>{area}, संभावना {probability}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/sectors.py" />
<source>Only the {count} likeliest sectors are outlined.</source>
<translation>केवल सबसे संभावित {count} सेक्टरों की सीमा दी गई है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/sectors.py" />
<source>Sectors: {gang}, {date}</source>
<translation>सेक्टर: {gang}, {date}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/zones.py" />
<source>Zones for {date}</source>
<translation>{date} के ज़ोन</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/exports/zones.py" />
<source>{gang}: zone {number}</source>
<translation>{gang}: ज़ोन {number}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/folder.py" />
<source>{path} is not an earlier briefing's, so it is not replaced. Choose another folder.</source>
<translation>{path} पहले की किसी ब्रीफ़िंग का हिस्सा नहीं है, इसलिए उसे बदला नहीं गया। कोई और फ़ोल्डर चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/issued.py" />
<source>Cannot read {path} of an earlier briefing. It may be damaged or cut short.</source>
<translation>पहले की ब्रीफ़िंग की फ़ाइल {path} पढ़ी नहीं जा सकी। वह खराब या अधूरी हो सकती है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/issued.py" />
<source>It is not compared with.</source>
<translation>उससे तुलना नहीं की गई।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>Ended, and not mapped: {gangs}.</source>
<translation>समाप्त हो चुके, इसलिए नक्शा नहीं बना: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>No gang was seen in the last {days:,} days, so all are mapped. Check the date.</source>
<translation>पिछले {days:,} दिनों में कोई गिरोह नहीं दिखा, इसलिए सभी के नक्शे बनाए गए हैं। तारीख जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>Unseen for over {days:,} days, and not mapped: {gangs}.</source>
<translation>{days:,} से अधिक दिनों से नहीं दिखे, इसलिए नक्शा नहीं बना: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>The study area lies far from every gang. Choose another, or leave it out.</source>
<translation>अध्ययन क्षेत्र हर गिरोह से बहुत दूर है। कोई और चुनें, या उसे न दें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>{file} still holds the secret seed of this day's plan. Do not send it.</source>
<translation>{file} में इस दिन की योजना का गोपनीय सीड अब भी है। इसे न भेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>This briefing would map {count:,} gangs, and the limit is {limit:,}. Lower {parameter}, or keep only the gangs of your own state.</source>
<translation>इस ब्रीफ़िंग में {count:,} गिरोहों के नक्शे बनते, जबकि सीमा {limit:,} है। {parameter} घटाएँ, या केवल अपने राज्य के गिरोह रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>The maps of this briefing would have {count:,} cells in all, and the limit is {limit:,}. Raise {parameter}, or choose a smaller study area.</source>
<translation>इस ब्रीफ़िंग के नक्शों में कुल {count:,} सेल होते, जबकि सीमा {limit:,} है। {parameter} बढ़ाएँ, या छोटा अध्ययन क्षेत्र चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>Without tips no gang lies in the study area, so there is no field copy, and no pack.</source>
<translation>गुप्त सूचनाओं के बिना कोई गिरोह अध्ययन क्षेत्र में नहीं है, इसलिए न फ़ील्ड प्रति बनी, न कोई पैक।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>The copy in the subfolder field is made without tips, as the whole folder is with {parameter}.</source>
<translation>सबफ़ोल्डर field की प्रति गुप्त सूचनाओं के बिना बनी है; {parameter} चुनने पर पूरा फ़ोल्डर ऐसे ही बनता है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>These pages are for the office only: {gangs}.</source>
<translation>ये पृष्ठ केवल कार्यालय के लिए हैं: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/morning.py" />
<source>The plan is for the office, so do not send the whole folder. An officer releases the orders.</source>
<translation>गश्त योजना कार्यालय के लिए है, इसलिए पूरा फ़ोल्डर न भेजें। आदेश अधिकारी जारी करता है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/outputs.py" />
<source>Changes on {date}</source>
<translation>{date} के बदलाव</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Own camps</source>
<translation>अपने कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Neighbouring camps</source>
<translation>पड़ोसी कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>A camp's figure is the probability that any gang is within {km:g} km.</source>
<translation>कैंप का आँकड़ा किसी भी गिरोह के {km:g} किमी के भीतर होने की संभावना है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Patrol pack</source>
<translation>गश्त पैक</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Within {km:g} km of {camp}</source>
<translation>{camp} से {km:g} किमी के भीतर</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>{place}: quiet. No gang is likely here today: none has a sector here, or a probability of {least} or more.</source>
<translation>{place}: शांत। आज यहाँ किसी गिरोह के होने की संभावना कम है: यहाँ न किसी का सेक्टर है, न किसी की संभावना {least} या अधिक है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>That does not make it safe. The probability that any of the mapped gangs is here is {share}, and gangs are often found on new ground.</source>
<translation>इसका अर्थ यह नहीं कि इलाका सुरक्षित है। जिन गिरोहों का नक्शा बना है, उनमें से किसी के यहाँ होने की संभावना {share} है, और गिरोह अक्सर नए इलाके में मिलते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>A quiet day</source>
<translation>शांत दिन</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Gangs that are likely here</source>
<translation>यहाँ संभावित गिरोह</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Probability</source>
<translation>संभावना</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Here: {sectors}</source>
<translation>यहाँ: {sectors}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>No sector here</source>
<translation>यहाँ कोई सेक्टर नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Last seen {ago}</source>
<translation>अंतिम साइटिंग {ago}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Read the warning on this gang's page.</source>
<translation>इस गिरोह के पृष्ठ पर दी गई चेतावनी पढ़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Each figure is the probability that the gang is in this jurisdiction.</source>
<translation>हर आँकड़ा गिरोह के इस क्षेत्राधिकार में होने की संभावना है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Each figure is the probability that the gang is within {km:g} km.</source>
<translation>हर आँकड़ा गिरोह के {km:g} किमी के भीतर होने की संभावना है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>The pages of these gangs follow, in this order.</source>
<translation>इन गिरोहों के पृष्ठ आगे इसी क्रम में हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Sector</source>
<translation>सेक्टर</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/pack_cover.py" />
<source>Ground of this pack</source>
<translation>इस पैक का इलाका</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/packs.py" />
<source>These packs need {needed}. Give that layer, or change {parameter}.</source>
<translation>इन पैकों के लिए {needed} चाहिए। वह लेयर दें, या {parameter} बदलें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/printer.py" />
<source>Field copy {date}</source>
<translation>फ़ील्ड प्रति {date}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/printer.py" />
<source>Briefing {date}</source>
<translation>ब्रीफ़िंग {date}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Zone 1 of the sheets that were issued held {count}.</source>
<translation>जारी शीटों के ज़ोन 1 में रहीं: {count}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Where no sheet was issued, a replayed zone 1 held {count}.</source>
<translation>जहाँ कोई शीट जारी नहीं हुई थी, वहाँ दोहराए गए पूर्वानुमान के ज़ोन 1 में रहीं: {count}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>In all, zone 1 held {count}.</source>
<translation>कुल मिलाकर ज़ोन 1 में रहीं: {count}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>The beats that were ordered held {count}.</source>
<translation>जिन बीटों के आदेश दिए गए, उनमें रहीं: {count}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>The sightings are too few to tell how good the maps were.</source>
<translation>नक्शे कितने सही थे, यह बताने के लिए साइटिंग बहुत कम हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Issued sheets: zone 1</source>
<translation>जारी शीटें: ज़ोन 1</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Issued sheets: sectors</source>
<translation>जारी शीटें: सेक्टर</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Issued orders</source>
<translation>जारी आदेश</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Replay: zone 1</source>
<translation>दोहराव: ज़ोन 1</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Replay: sectors</source>
<translation>दोहराव: सेक्टर</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Replay: orders</source>
<translation>दोहराव: आदेश</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>No issued sheet was followed by a sighting in this period.</source>
<translation>इस अवधि में किसी जारी शीट के बाद कोई साइटिंग नहीं हुई।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>What was checked</source>
<translation>क्या जाँचा गया</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Sightings</source>
<translation>साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Held</source>
<translation>भीतर रहीं</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Each sheet is checked against the gang's next sighting, and each day's orders against that day's sightings. The replay is the forecast made again from what was known that morning. It stands in only where nothing was issued.</source>
<translation>हर शीट को गिरोह की अगली साइटिंग से, और हर दिन के आदेशों को उसी दिन की साइटिंग से जाँचा गया है। दोहराव वह पूर्वानुमान है जो उस सुबह की जानकारी से फिर बनाया गया। वह केवल वहाँ गिना गया है जहाँ कुछ जारी नहीं हुआ था।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>In the replay, zone 1 claimed {claimed} and held {rate}.</source>
<translation>दोहराव में ज़ोन 1 का दावा {claimed} था, और उसमें {rate} रहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>On the issued sheets, zone 1 claimed {claimed} and held {rate}.</source>
<translation>जारी शीटों में ज़ोन 1 का दावा {claimed} था, और उसमें {rate} रहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Sightings that are not checked, as they were among a gang's first three or came after its end: {count:,}.</source>
<translation>जो साइटिंग नहीं जाँची गईं, क्योंकि वे किसी गिरोह की पहली तीन में थीं या उसके समाप्त होने के बाद की थीं: {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>{hits:,} of {trials:,} sightings</source>
<translation>{trials:,} में से {hits:,} साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>{hits:,} of {trials:,} sightings: {rate}</source>
<translation>{trials:,} में से {hits:,} साइटिंग, यानी {rate}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Claimed</source>
<translation>दावा</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>Next sightings inside it</source>
<translation>उसके भीतर रहीं अगली साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/accuracy.py" />
<source>The line is the 95% interval. A claim that lies on its line agrees with what happened.</source>
<translation>रेखा 95% अंतराल है। जो दावा अपनी रेखा पर है, वह परिणाम से मेल खाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>No patrol log and no orders cover this period, so it cannot say where patrols went.</source>
<translation>इस अवधि का न गश्त लॉग है, न कोई आदेश, इसलिए यह नहीं बताया जा सकता कि गश्त कहाँ गई।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Patrol-days in the log: {days:,}. Beats visited: {beats:,}.</source>
<translation>लॉग में गश्त-दिवस: {days:,}। जिन बीटों में गश्त हुई: {beats:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>No patrol log covers this period, so the orders are taken as carried out. Patrol-days: {days:,}. Beats: {beats:,}.</source>
<translation>इस अवधि का गश्त लॉग नहीं है, इसलिए आदेशों का पालन हुआ माना गया है। गश्त-दिवस: {days:,}। बीटें: {beats:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Likely beats that were never visited: {count:,} of {likely:,}.</source>
<translation>संभावित बीटें जिनमें कभी गश्त नहीं हुई: {likely:,} में से {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Nearest camp</source>
<translation>निकटतम कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>The beats visited most</source>
<translation>सबसे अधिक गश्त वाली बीटें</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Beat</source>
<translation>बीट</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Patrol-days</source>
<translation>गश्त-दिवस</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Share of all</source>
<translation>कुल में हिस्सा</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Most days running</source>
<translation>लगातार अधिकतम दिन</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Likely ground that was never visited</source>
<translation>संभावित इलाका जहाँ कभी गश्त नहीं हुई</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Share of the probability</source>
<translation>संभावना में हिस्सा</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>A patrol-day is one party in one beat on one day. The likely beats are the fewest that held half of all gangs' probability over the period.</source>
<translation>एक गश्त-दिवस का अर्थ है एक दल, एक बीट में, एक दिन। संभावित बीटें वे कम से कम बीटें हैं जिनमें इस अवधि में सभी गिरोहों की आधी संभावना थी।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/coverage.py" />
<source>Patrol-days in every beat</source>
<translation>हर बीट के गश्त-दिवस</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>Sightings in a beat that had no patrol that day: {count:,} of {total:,}.</source>
<translation>ऐसी बीट में साइटिंग जहाँ उस दिन गश्त नहीं थी: {total:,} में से {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>Left out, as they came before the first patrol or after the last: {count:,}.</source>
<translation>पहली गश्त से पहले या अंतिम गश्त के बाद की होने से छोड़ी गईं: {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>These are too few to tell whether we only find what we look for.</source>
<translation>इतनी कम साइटिंग से यह नहीं बताया जा सकता कि हमें केवल वहीं कुछ मिलता है जहाँ हम खोजते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>So most sightings came from where patrols were sent, which flatters the maps.</source>
<translation>यानी अधिकतर साइटिंग वहीं हुईं जहाँ गश्त भेजी गई, जिससे नक्शे वास्तव से बेहतर दिखते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>So most sightings did not depend on where patrols were sent.</source>
<translation>यानी अधिकतर साइटिंग इस पर निर्भर नहीं थीं कि गश्त कहाँ भेजी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>But a beat gave clearly more sightings on a day with a patrol, which may flatter the maps.</source>
<translation>पर गश्त वाले दिन बीट में साफ़ तौर पर अधिक साइटिंग हुईं, जिससे नक्शे असल से बेहतर दिख सकते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>So sightings came both from patrolled ground and from elsewhere.</source>
<translation>यानी साइटिंग गश्त वाले इलाके से भी आईं और दूसरी जगहों से भी।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>This needs a patrol log, or briefings with orders.</source>
<translation>इसके लिए गश्त लॉग, या आदेशों वाली ब्रीफ़िंग चाहिए।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>Ordered as the best</source>
<translation>सर्वोत्तम मानकर आदेशित</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>Drawn by lot</source>
<translation>लॉटरी से चुनी गई</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>Pinned, or with no order</source>
<translation>पिन की गई, या बिना आदेश</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>Unpatrolled, likely beats</source>
<translation>बिना गश्त, संभावित बीटें</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>Sightings for each 100 days</source>
<translation>प्रति 100 दिन साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>The line is the 95% interval. Where two lines overlap, the gap could be luck.</source>
<translation>रेखा 95% अंतराल है। जहाँ दो रेखाओं का कुछ भाग साझा है, वहाँ अंतर संयोग हो सकता है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>Unpatrolled, other beats</source>
<translation>बिना गश्त, अन्य बीटें</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>Beats</source>
<translation>बीटें</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>For each 100 days</source>
<translation>प्रति 100 दिन</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>95% interval</source>
<translation>95% अंतराल</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>For the unpatrolled likely beats, the days are those on which each had no patrol. Only the days from the first patrol of the period to the last are counted.</source>
<translation>बिना गश्त वाली संभावित बीटों के लिए वे दिन गिने गए हैं जिनमें उस बीट में गश्त नहीं थी। केवल अवधि की पहली गश्त से अंतिम गश्त तक के दिन गिने गए हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>The best beats gave clearly more sightings for each patrol-day than those drawn by lot.</source>
<translation>सर्वोत्तम बीटों में प्रति गश्त-दिवस साइटिंग, लॉटरी से चुनी बीटों से साफ़ तौर पर अधिक रहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>The beats drawn by lot gave clearly more sightings for each patrol-day: the maps miss ground.</source>
<translation>लॉटरी से चुनी बीटों में प्रति गश्त-दिवस साइटिंग साफ़ तौर पर अधिक रहीं: नक्शों से कुछ इलाका छूट रहा है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/finds.py" />
<source>The sightings are too few to tell the best beats from those drawn by lot.</source>
<translation>सर्वोत्तम और लॉटरी से चुनी बीटों में अंतर बताने के लिए साइटिंग बहुत कम हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/maps.py" />
<source>Likely, never visited</source>
<translation>संभावित, कभी गश्त नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/maps.py" />
<source>Patrol-days in each beat. The numbers and letters are those of the tables. North is up.</source>
<translation>हर बीट के गश्त-दिवस। अंक और अक्षर तालिकाओं के हैं। उत्तर ऊपर है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/maps.py" />
<source>Sightings in each beat. North is up.</source>
<translation>हर बीट की साइटिंग। उत्तर ऊपर है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/maps.py" />
<source>{km} km</source>
<translation>{km} किमी</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>Patrol plans are not scored, since this QGIS lacks scipy.</source>
<translation>गश्त योजनाएँ नहीं जाँची गईं, क्योंकि इस QGIS में scipy नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>Those with a live tip</source>
<translation>सक्रिय गुप्त सूचना वाले</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>Those with none</source>
<translation>बिना गुप्त सूचना वाले</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>An ordered beat held {hits:,} of the {trials:,} next sightings: {rate}. Parties: {parties}.</source>
<translation>{trials:,} अगली साइटिंग में से {hits:,} किसी आदेशित बीट में रहीं, यानी {rate}। दल: {parties}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>Would the patrol plans have found them?</source>
<translation>क्या गश्त योजनाएँ उन तक पहुँचतीं?</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>Each morning was planned for all gangs together, with the lot. A party in the right beat has not yet found the gang.</source>
<translation>हर सुबह की योजना सभी गिरोहों के लिए एक साथ, लॉटरी सहित बनाई गई। दल के सही बीट में होने का अर्थ यह नहीं कि गिरोह मिल गया।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>All days</source>
<translation>सभी दिन</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>Days</source>
<translation>दिन</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>In an ordered beat</source>
<translation>आदेशित बीट में</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>Camp warning</source>
<translation>कैंप चेतावनी</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>Times given</source>
<translation>कितनी बार दी गई</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>Followed by a sighting</source>
<translation>बाद में साइटिंग हुई</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/replayed_plans.py" />
<source>A warning was followed by a sighting if any gang was seen within {km:g} km of the camp that day. Only days with a sighting somewhere are counted, so on all days the shares would be lower.</source>
<translation>चेतावनी के बाद साइटिंग तब मानी गई जब उस दिन कोई गिरोह कैंप के {km:g} किमी के भीतर देखा गया। केवल वे दिन गिने गए हैं जिनमें कहीं साइटिंग हुई, इसलिए सभी दिनों में ये हिस्से कम होंगे।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>No sighting lies in the period. To review another, set {first} and {last}.</source>
<translation>इस अवधि में कोई साइटिंग नहीं है। दूसरी अवधि की समीक्षा के लिए {first} और {last} भरें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>Review: {first} to {last}</source>
<translation>समीक्षा: {first} से {last}</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>Were we right?</source>
<translation>क्या हम सही थे?</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>Where did patrols go?</source>
<translation>गश्त कहाँ गई?</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>Are we only finding what we look for?</source>
<translation>क्या हमें केवल वहीं मिलता है जहाँ हम खोजते हैं?</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>How has each gang's ground shifted?</source>
<translation>हर गिरोह का इलाका कैसे खिसका है?</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>This review shows no tip, and no place more closely than its beat.</source>
<translation>इस समीक्षा में कोई गुप्त सूचना नहीं है, और कोई स्थान उसकी बीट से अधिक बारीकी से नहीं दिखाया गया।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>It shows where the unit patrols and where it does not, so keep it within the office.</source>
<translation>इससे पता चलता है कि यूनिट कहाँ गश्त करती है और कहाँ नहीं, इसलिए इसे कार्यालय में ही रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>No sighting is dated on or before {date}. Set {parameter} to a later day.</source>
<translation>{date} या उससे पहले की कोई साइटिंग नहीं है। {parameter} में बाद का दिन दें।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>Sightings in the period: {count:,}. Gangs seen: {gangs:,}.</source>
<translation>इस अवधि की साइटिंग: {count:,}। देखे गए गिरोह: {gangs:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/report.py" />
<source>No gang was seen in this period. The last sighting was on {date}.</source>
<translation>इस अवधि में कोई गिरोह नहीं देखा गया। अंतिम साइटिंग {date} को हुई थी।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>March to June</source>
<translation>मार्च से जून</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>July to October</source>
<translation>जुलाई से अक्टूबर</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>November to February</source>
<translation>नवंबर से फ़रवरी</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>Sightings: {now:,} in this period, and {before:,} in the one before.</source>
<translation>साइटिंग: इस अवधि में {now:,}, और पिछली अवधि में {before:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>These are too few to tell whether its ground has shifted.</source>
<translation>इतनी कम साइटिंग से यह नहीं बताया जा सकता कि इसका इलाका खिसका है या नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>Its ground has shifted {move}.</source>
<translation>इसका इलाका {move} खिसका है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>Its ground shows no clear shift, though one of up to {km} km could have been missed.</source>
<translation>इसका इलाका साफ़ तौर पर नहीं खिसका, हालाँकि {km} किमी तक का बदलाव छूट सकता है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>In this period it was seen most often in: {beats}.</source>
<translation>इस अवधि में यह सबसे अधिक यहाँ देखा गया: {beats}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>The period before</source>
<translation>पिछली अवधि</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>This period</source>
<translation>यह अवधि</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>Its sightings are too few, or span too few years, to tell the seasons apart.</source>
<translation>मौसमों में अंतर बताने के लिए इसकी साइटिंग बहुत कम हैं, या बहुत कम वर्षों की हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>From {season} it keeps {move} of its usual ground.</source>
<translation>{season} तक यह अपने सामान्य इलाके से {move} रहता है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>No season's ground differs clearly from the rest of the year's.</source>
<translation>किसी मौसम का इलाका बाकी वर्ष से साफ़ तौर पर अलग नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>Ground that has clearly shifted since the period before: {gangs}.</source>
<translation>जिनका इलाका पिछली अवधि से साफ़ तौर पर खिसका है: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>Ground with no clear shift since the period before: {gangs}.</source>
<translation>जिनका इलाका पिछली अवधि से साफ़ तौर पर नहीं खिसका: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>Gangs with too few sightings to tell whether their ground has shifted: {count:,} of {total:,}.</source>
<translation>जिन गिरोहों का इलाका खिसका या नहीं, यह बताने के लिए साइटिंग बहुत कम हैं: {total:,} में से {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>Seen in neither period, and so too few to tell: {gangs}.</source>
<translation>दोनों अवधियों में नहीं देखे गए, इसलिए कुछ नहीं कहा जा सकता: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>A shift is of the middle of the sightings. It may also mean that patrols or reports have moved. The seasons take all the years of the register together.</source>
<translation>खिसकना साइटिंग के मध्य बिंदु का है। इसका अर्थ यह भी हो सकता है कि गश्त या सूचनाओं का इलाका बदला है। मौसमों में रजिस्टर के सभी वर्ष एक साथ लिए गए हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>The wider a gang ranges, the more sightings it takes to tell.</source>
<translation>गिरोह जितना दूर तक घूमता है, कुछ कहने के लिए उतनी ही अधिक साइटिंग चाहिए।</translation>
</message>
<message>
<location filename="../gang_predictor/briefing/review/shifts.py" />
<source>about {km} km (give or take {margin}) to the {direction}</source>
<translation>लगभग {km} किमी ({margin} कम या अधिक) {direction} की ओर</translation>
</message>
<message>
<location filename="../gang_predictor/core/allocation.py" />
<source>This QGIS lacks scipy, which only the patrol plan needs. Ask your administrator to install python3-scipy (in OSGeo4W Setup on Windows), or to install QGIS from its standalone installer. Until then, leave out the parties.</source>
<translation>इस QGIS में scipy नहीं है, जो केवल गश्त योजना के लिए चाहिए। अपने एडमिनिस्ट्रेटर से python3-scipy इंस्टॉल कराएँ (Windows पर OSGeo4W Setup में), या QGIS को उसके standalone इंस्टॉलर से इंस्टॉल कराएँ। तब तक दल न दें।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>{count} tip gives the expert prior a weight of {share}, whatever its grade.</source>
<translation>{count} गुप्त सूचना से विशेषज्ञ आकलन को {share} भार मिलता है, ग्रेड चाहे जो हो।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>{count} tips give the expert prior a weight of {share}, whatever their grades.</source>
<translation>{count} गुप्त सूचनाओं से विशेषज्ञ आकलन को {share} भार मिलता है, ग्रेड चाहे जो हों।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>{count} tip ({grades}) moves {share} of the probability.</source>
<translation>{count} गुप्त सूचना ({grades}) से {share} संभावना की जगह बदलती है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>{count} tips ({grades}) move {share} of the probability.</source>
<translation>{count} गुप्त सूचनाओं ({grades}) से {share} संभावना की जगह बदलती है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>Tips move {share} of the probability.</source>
<translation>गुप्त सूचनाओं से {share} संभावना खिसकती है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>Without tips, the best zone 1 would hold {share}.</source>
<translation>गुप्त सूचनाओं के बिना सबसे अच्छे ज़ोन 1 की संभावना {share} होती।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>The gang was seen on this very day, and the map spreads a day's walk around that sighting.</source>
<translation>गिरोह इसी दिन देखा गया है, और नक्शा उस साइटिंग के चारों ओर एक दिन की पैदल दूरी तक फैला है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>A sighting of this very day is left out: the map shows what was known before it.</source>
<translation>इसी दिन की एक साइटिंग छोड़ दी गई है: नक्शा उससे पहले की जानकारी दिखाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>Since its last sighting the gang can have gone anywhere in its range.</source>
<translation>अंतिम साइटिंग के बाद गिरोह अपने इलाके में कहीं भी जा चुका हो सकता है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>Since its last sighting the gang can have gone about {km:.0f} km. That walk has a weight of {share}.</source>
<translation>अंतिम साइटिंग के बाद गिरोह लगभग {km:.0f} किमी जा चुका हो सकता है। इस पैदल दूरी का भार {share} है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>Ground that other groups have used gets a weight of {share}.</source>
<translation>दूसरे समूहों के इस्तेमाल किए इलाके को {share} भार मिला है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>grade {letters}</source>
<translation>ग्रेड {letters}</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>grades {letters}</source>
<translation>ग्रेड {letters}</translation>
</message>
<message>
<location filename="../gang_predictor/core/evidence/facts.py" />
<source>ungraded</source>
<translation>बिना ग्रेड</translation>
</message>
<message>
<location filename="../gang_predictor/core/explanation.py" />
<source>Of this forecast, {recent} rests on the places of the latest sightings, {haunts} on old haunts, {wider} on the gang's wider range and {expert} on the expert prior.</source>
<translation>इस पूर्वानुमान का {recent} हाल की साइटिंग की जगहों पर, {haunts} पुराने ठिकानों पर, {wider} गिरोह के व्यापक इलाके पर और {expert} विशेषज्ञ आकलन पर आधारित है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/explanation.py" />
<source>Of this forecast, {recent} rests on the places of the latest sightings, {haunts} on old haunts and {wider} on the gang's wider range.</source>
<translation>इस पूर्वानुमान का {recent} हाल की साइटिंग की जगहों पर, {haunts} पुराने ठिकानों पर और {wider} गिरोह के व्यापक इलाके पर आधारित है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/explanation.py" />
<source>The sighting that counts most is that of {date}, with {share}.</source>
<translation>सबसे अधिक असर {date} की साइटिंग का है: {share}।</translation>
</message>
<message>
<location filename="../gang_predictor/core/explanation.py" />
<source>This forecast rests on very little: only {count} sighting. Treat it as a rough guide.</source>
<translation>इस पूर्वानुमान का आधार बहुत कम है: केवल {count} साइटिंग। इसे मोटा अंदाज़ा ही मानें।</translation>
</message>
<message>
<location filename="../gang_predictor/core/explanation.py" />
<source>This forecast rests on very little: only {count} sightings. Treat it as a rough guide.</source>
<translation>इस पूर्वानुमान का आधार बहुत कम है: केवल {count} साइटिंग। इसे मोटा अंदाज़ा ही मानें।</translation>
</message>
<message>
<location filename="../gang_predictor/core/explanation.py" />
<source>The last sighting is {age:,} days old. The gang may have moved on or broken up since.</source>
<translation>अंतिम साइटिंग {age:,} दिन पुरानी है। हो सकता है तब से गिरोह कहीं और चला गया हो या बिखर गया हो।</translation>
</message>
<message>
<location filename="../gang_predictor/core/gang_list.py" />
<source>There is no gang name.</source>
<translation>गिरोह का नाम नहीं लिखा है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/gang_list.py" />
<source>"{name}" is the name of another gang. Merge the two, or choose another name.</source>
<translation>"{name}" दूसरे गिरोह का नाम है। दोनों का विलय करें, या कोई और नाम चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/core/gang_list.py" />
<source>"{name}" would have split from itself.</source>
<translation>इससे "{name}" अपने आप से ही अलग हुआ माना जाएगा।</translation>
</message>
<message>
<location filename="../gang_predictor/core/grid.py" />
<source>Cells of {cell:g} km would make {cells:,} cells over this area, and the limit is {limit:,}. Set "Cell size (km)" (CELL_KM) to {enough:.2g} or more, or choose a smaller study area.</source>
<translation>{cell:g} किमी के सेल से इस क्षेत्र में {cells:,} सेल बनेंगे, और सीमा {limit:,} है। "सेल का आकार (किमी)" (CELL_KM) को {enough:.2g} या अधिक करें, या छोटा अध्ययन क्षेत्र चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/core/inference/readings.py" />
<source>Memory θ is {value} days {range}: a position that many days older counts about a third as much.</source>
<translation>स्मृति θ {value} दिन है {range}: इतने दिन अधिक पुरानी लोकेशन का भार लगभग एक-तिहाई रह जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/inference/readings.py" />
<source>Step h is {value} km {range}: about how far one day's position strays from an earlier one.</source>
<translation>कदम h {value} किमी है {range}: किसी दिन की लोकेशन पहले की किसी लोकेशन से लगभग इतनी दूर होती है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/inference/readings.py" />
<source>The estimate of {symbol} presses on a bound of its allowed range, {low:g} to {high:g}: the records do not pin it down, or it lies beyond. The bounds can be widened ({parameters}).</source>
<translation>{symbol} का अनुमान अपनी तय रेंज ({low:g} से {high:g}) की सीमा से सटा है: या तो रिकॉर्ड से यह तय नहीं हो पाता, या यह सीमा से बाहर है। सीमाएँ बढ़ाई जा सकती हैं ({parameters})।</translation>
</message>
<message>
<location filename="../gang_predictor/core/inference/readings.py" />
<source>(fixed)</source>
<translation>(तय)</translation>
</message>
<message>
<location filename="../gang_predictor/core/inference/readings.py" />
<source>(95% interval {low} to {high})</source>
<translation>(95% अंतराल {low} से {high})</translation>
</message>
<message>
<location filename="../gang_predictor/core/models/__init__.py" />
<source>θ and h below are the published model's.</source>
<translation>नीचे दिए θ और h प्रकाशित मॉडल के हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/core/models/__init__.py" />
<source>The published model is one of its members, and θ and h below are that member's.</source>
<translation>प्रकाशित मॉडल इसका एक घटक है, और नीचे दिए θ और h उसी घटक के हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/core/models/__init__.py" />
<source>Published model</source>
<translation>प्रकाशित मॉडल</translation>
</message>
<message>
<location filename="../gang_predictor/core/models/__init__.py" />
<source>Partial model</source>
<translation>आंशिक मॉडल</translation>
</message>
<message>
<location filename="../gang_predictor/core/models/__init__.py" />
<source>Adaptive model</source>
<translation>अनुकूली मॉडल</translation>
</message>
<message>
<location filename="../gang_predictor/core/models/adaptive.py" />
<source>The published member's share is {share}.</source>
<translation>इसमें प्रकाशित मॉडल का हिस्सा {share} है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/models/fitting.py" />
<source>The lower bound {low} is above the upper bound {high}. Swap them.</source>
<translation>निचली सीमा {low} ऊपरी सीमा {high} से अधिक है। दोनों को आपस में बदलें।</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Where and when each gang was seen: a point layer, or a table (CSV, Excel, ODS) with a date and a position in each row. A table may be loaded in QGIS or chosen as a file.</source>
<translation>हर गिरोह कहाँ और कब देखा गया: बिंदु लेयर, या ऐसी तालिका (CSV, Excel, ODS) जिसकी हर पंक्ति में तारीख और लोकेशन हो। तालिका QGIS में खुली हो सकती है, या फ़ाइल के रूप में चुनी जा सकती है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Tips</source>
<translation>गुप्त सूचनाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Where informers say a gang is: points or a table, with the day on which each tip came in. A tip that names no gang counts for every gang.</source>
<translation>मुखबिरों के अनुसार गिरोह कहाँ है: बिंदु या तालिका, हर गुप्त सूचना मिलने की तारीख के साथ। जिस सूचना में गिरोह का नाम नहीं है, वह हर गिरोह के लिए गिनी जाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Incidents</source>
<translation>घटनाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Attacks and other events that no known gang is blamed for: points or a table, with a date and a position in each row. They show the ground that armed groups share.</source>
<translation>हमले और अन्य घटनाएँ जिनका दोष किसी ज्ञात गिरोह पर नहीं है: बिंदु या तालिका, हर पंक्ति में तारीख और लोकेशन के साथ। इनसे सशस्त्र समूहों का साझा इलाका पता चलता है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>The camps of the security forces: points or a table, with a name and a position for each.</source>
<translation>सुरक्षा बलों के कैंप: बिंदु या तालिका, हर कैंप के नाम और लोकेशन के साथ।</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Villages</source>
<translation>गाँव</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Named points or a table, to find one's way by. They are only labels, and are never scored.</source>
<translation>नाम वाले बिंदु या तालिका, रास्ता पहचानने के लिए। ये केवल नाम के रूप में छपते हैं; इन्हें कभी कोई स्कोर नहीं दिया जाता।</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>List of gangs</source>
<translation>गिरोहों की सूची</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>A table with a row for each gang that has changed. Its columns are "Gang", "Also called" (other names, parted by semicolons), "Ended" (a date), and "Split from" with "Split on".</source>
<translation>तालिका, जिसमें हर बदले हुए गिरोह की एक पंक्ति हो। इसके कॉलम हैं "Gang" (गिरोह), "Also called" (अन्य नाम, सेमीकोलन लगाकर), "Ended" (समाप्ति की तारीख), और "Split from" (किससे अलग हुआ) के साथ "Split on" (अलग होने की तारीख)।</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Patrol log</source>
<translation>गश्त लॉग</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Where parties really went: a table with a "Date" and a "Beat" or a position in each row, and "Party" and "Result" if you keep them. A GPX file of their tracks will do too.</source>
<translation>दल असल में कहाँ गए: तालिका, जिसकी हर पंक्ति में "Date" (तारीख) और "Beat" (बीट) या लोकेशन हो, और आप रखते हों तो "Party" (दल) और "Result" (नतीजा) भी। उनके ट्रैक की GPX फ़ाइल भी चलेगी।</translation>
</message>
<message>
<location filename="../gang_predictor/core/register_kinds.py" />
<source>Camps or other places</source>
<translation>कैंप या अन्य स्थान</translation>
</message>
<message>
<location filename="../gang_predictor/core/text.py" />
<source>{area} km²</source>
<translation>{area} वर्ग किमी</translation>
</message>
<message>
<location filename="../gang_predictor/core/text.py" />
<source>This is a planning estimate. It is not evidence about any person or place.</source>
<translation>यह योजना बनाने के लिए एक अनुमान है। यह किसी भी व्यक्ति या स्थान के बारे में साक्ष्य नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/core/zones.py" />
<source>Cannot read "{text}" as "Zone sizes" (ZONES). Give up to {most} rising totals, either all in km² with no thousands separator, as in 500,1000, or all as shares of the study area, as in 1%,5%.</source>
<translation>"{text}" को "ज़ोन के आकार" (ZONES) के रूप में पढ़ा नहीं जा सका। अधिकतम {most} बढ़ते हुए योग दें: या तो सभी किमी² में, बिना हज़ार के विभाजक के, जैसे 500,1000, या सभी अध्ययन क्षेत्र के हिस्से के रूप में, जैसे 1%,5%।</translation>
</message>
<message>
<location filename="../gang_predictor/demo.py" />
<source>Warning: {text}</source>
<translation>चेतावनी: {text}</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Area watched (km²)</source>
<translation>निगरानी का क्षेत्रफल (वर्ग किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Higher is better. Read upward from the area that your patrols can cover.</source>
<translation>रेखा जितनी ऊँची, उतना अच्छा। आपकी गश्त जितना क्षेत्रफल देख सकती है, वहाँ से ऊपर की ओर पढ़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>RAM (km²)</source>
<translation>RAM (वर्ग किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>AUPC (km)</source>
<translation>AUPC (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>The forecast</source>
<translation>पूर्वानुमान</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Sighting</source>
<translation>साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Lower is better. AUPC is over a study area of {area}.</source>
<translation>जितना कम, उतना अच्छा। AUPC {area} के अध्ययन क्षेत्र पर निकाला गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Each sighting</source>
<translation>हर साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Some of the sightings</source>
<translation>कुछ साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Median</source>
<translation>माध्यिका</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Distance to the sighting (km)</source>
<translation>साइटिंग से दूरी (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Proximity curves: how near the watched area came to each sighting, as that area grows.</source>
<translation>निकटता वक्र: निगरानी का क्षेत्र बढ़ने के साथ वह हर साइटिंग के कितने पास पहुँचा।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Weight before</source>
<translation>पहले का भार</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Weight after</source>
<translation>बाद का भार</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>The expert's weight</source>
<translation>विशेषज्ञ का भार</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>On the right, a dot above its dash means that the expert prior foretold that sighting better.</source>
<translation>दाईं ओर, बिंदु अपने डैश से ऊपर हो तो उस साइटिंग के लिए विशेषज्ञ आकलन अधिक सही रहा।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>From this sighting to the last</source>
<translation>इस साइटिंग से अंतिम तक</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Published did better</source>
<translation>प्रकाशित मॉडल बेहतर रहा</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/figures.py" />
<source>Published against partial, over time: the share of the later sightings that the published model foretold better. The right end rests on few sightings.</source>
<translation>समय के साथ प्रकाशित बनाम आंशिक मॉडल: आगे की साइटिंग का वह हिस्सा जिसमें प्रकाशित मॉडल अधिक सही रहा। दायाँ सिरा बहुत कम साइटिंग पर आधारित है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/replay.py" />
<source>A back-test starts at a gang's 4th day with a sighting, and no gang has four yet. Add older records.</source>
<translation>बैक-टेस्ट गिरोह की साइटिंग वाले चौथे दिन से शुरू होता है, और अभी किसी गिरोह के ऐसे चार दिन नहीं हैं। पुराने रिकॉर्ड जोड़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/replay.py" />
<source>No sighting in the period can be scored. Those that can run from {earliest} to {latest}. Change {first} or {last}.</source>
<translation>इस अवधि की कोई साइटिंग जाँची नहीं जा सकती। जो जाँची जा सकती हैं, वे {earliest} से {latest} तक की हैं। {first} या {last} बदलें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/replay.py" />
<source>{count:,} mornings are replayed on large maps, which can take many minutes. Larger cells ({cell}) or a smaller study area make it quicker.</source>
<translation>बड़े नक्शों पर {count:,} सुबहों का पूर्वानुमान दोहराया जाएगा, जिसमें कई मिनट लग सकते हैं। बड़े सेल ({cell}) या छोटे अध्ययन क्षेत्र से यह जल्दी होगा।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Back-test: how often the forecast was right</source>
<translation>बैक-टेस्ट: पूर्वानुमान कितनी बार सही रहा</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Hit rate against area watched</source>
<translation>निगरानी के क्षेत्रफल के अनुसार सफलता दर</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>The models and the simple methods</source>
<translation>मॉडल और सरल तरीके</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>By gang</source>
<translation>गिरोहवार</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Could the records flatter the forecast?</source>
<translation>क्या रिकॉर्ड पूर्वानुमान को असल से बेहतर दिखा सकते हैं?</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>What does each kind of evidence add?</source>
<translation>हर प्रकार के साक्ष्य से क्या लाभ होता है?</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Do the tips help?</source>
<translation>क्या गुप्त सूचनाओं से मदद मिलती है?</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Does the expert prior help?</source>
<translation>क्या विशेषज्ञ आकलन से मदद मिलती है?</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Sighting by sighting: {gang}</source>
<translation>हर साइटिंग का ब्योरा: {gang}</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>How to read this report</source>
<translation>यह रिपोर्ट कैसे पढ़ें</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>This section counts the same {count:,} of the {total:,} mornings for every method, evenly spread. A shorter period is compared on every morning.</source>
<translation>इस खंड में हर तरीके के लिए {total:,} में से वही {count:,} सुबहें गिनी गई हैं, जो बराबर अंतर पर चुनी गईं। छोटी अवधि में हर सुबह की तुलना होती है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Method</source>
<translation>तरीका</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Each model is run as a forecast would run it if {parameter} named it. The simple methods use only the sightings.</source>
<translation>हर मॉडल वैसे ही चलाया गया है जैसे {parameter} में उसे चुनने पर पूर्वानुमान चलाता। सरल तरीके केवल साइटिंग का उपयोग करते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Gang</source>
<translation>गिरोह</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>The hit rate on a briefing's sheet counts only the gang's last {count} forecasts, each made without tips.</source>
<translation>ब्रीफ़िंग की शीट पर छपी सफलता दर में गिरोह के केवल पिछले {count} पूर्वानुमान गिने जाते हैं, और हर एक गुप्त सूचनाओं के बिना बनता है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Counted that way: {counts}.</source>
<translation>उसी तरह गिनने पर: {counts}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>{hits:,} of {trials:,}</source>
<translation>{trials:,} में से {hits:,}</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>With {evidence}</source>
<translation>{evidence} सहित</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Only the model shaped these forecasts.</source>
<translation>ये पूर्वानुमान केवल मॉडल से बने।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Evidence</source>
<translation>साक्ष्य</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Each pair of rows has the mornings on which that evidence counted, with it and without it.</source>
<translation>पंक्तियों के हर जोड़े में वे सुबहें हैं जिनमें वह साक्ष्य गिना गया: उसके साथ, और उसके बिना।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>No tip counted on any morning that was checked.</source>
<translation>जाँची गई किसी भी सुबह कोई गुप्त सूचना नहीं गिनी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Days with a live tip</source>
<translation>सक्रिय गुप्त सूचना वाले दिन</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Days with no live tip</source>
<translation>बिना सक्रिय गुप्त सूचना वाले दिन</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Each morning weighed the tips as evidence, with the trust that they had earned.</source>
<translation>हर सुबह गुप्त सूचनाओं को साक्ष्य की तरह तौला गया, उतने भरोसे से जितना उन्होंने तब तक कमाया था।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>The tips went into the paper's blend. To weigh them as evidence, change {use}.</source>
<translation>गुप्त सूचनाएँ शोध-पत्र के मिश्रण में गईं। उन्हें साक्ष्य की तरह तौलने के लिए {use} बदलें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Patrols find gangs where patrols are sent. If they follow these maps, or the same instincts, their sightings fall in the zones more often than the gang itself does. Sightings that did not depend on where anyone looked are the fairer test.</source>
<translation>गश्ती दल को गिरोह वहीं मिलते हैं जहाँ उसे भेजा जाता है। यदि गश्त इन्हीं नक्शों या ऐसी ही सोच पर चलती है, तो उसकी साइटिंग ज़ोन में उससे अधिक बार आती हैं जितनी बार गिरोह सच में वहाँ होता है। अधिक निष्पक्ष जाँच उन साइटिंग से होती है जो इस पर निर्भर नहीं थीं कि कहाँ खोजा गया।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Not recorded</source>
<translation>दर्ज नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>How it was seen</source>
<translation>कैसे देखा गया</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Add a column that says how each sighting was made, and the scores are split by it: {how}.</source>
<translation>एक कॉलम जोड़ें जो बताए कि हर साइटिंग कैसे हुई, तो स्कोर उसके अनुसार अलग-अलग दिखेंगे: {how}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Forecasts that used a tip dated the same day: {count:,}.</source>
<translation>उसी दिन की गुप्त सूचना का उपयोग करने वाले पूर्वानुमान: {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>The expert prior is switched off.</source>
<translation>विशेषज्ञ आकलन बंद है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Forest density</source>
<translation>वन घनत्व</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Not given, and so left out of the expert prior: {layers}.</source>
<translation>ये नहीं दिए गए, इसलिए विशेषज्ञ आकलन में शामिल नहीं हैं: {layers}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>With these inputs it changed no forecast.</source>
<translation>इन इनपुट के साथ इससे कोई पूर्वानुमान नहीं बदला।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>With the expert prior</source>
<translation>विशेषज्ञ आकलन के साथ</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Switching the expert prior off also drops the tips, so part of this gap is theirs.</source>
<translation>विशेषज्ञ आकलन बंद करने से गुप्त सूचनाएँ भी हट जाती हैं, इसलिए इस अंतर का कुछ भाग उनका है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>The prior alone has flat levels, which are never split, so its zone 1 averaged {area}. Compare it with the others by RAM.</source>
<translation>अकेले विशेषज्ञ आकलन में एक-समान स्तर होते हैं, जो बाँटे नहीं जाते, इसलिए उसका ज़ोन 1 औसतन {area} का रहा। दूसरों से उसकी तुलना RAM से करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>How often the forecast with the prior beat the one without</source>
<translation>विशेषज्ञ आकलन वाला पूर्वानुमान बिना आकलन वाले से कितनी बार बेहतर रहा</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Other thresholds</source>
<translation>अन्य सीमा-मान</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>As set</source>
<translation>मौजूदा सेटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Threshold</source>
<translation>सीमा-मान</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>The best row here is partly luck. Change a threshold only for a large and steady gain.</source>
<translation>यहाँ की सबसे अच्छी पंक्ति में कुछ हाथ संयोग का भी है। सीमा-मान तभी बदलें जब लाभ बड़ा और लगातार हो।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>To see how the results move with the prior's thresholds, tick {flag}.</source>
<translation>विशेषज्ञ आकलन की सीमाओं से परिणाम कैसे बदलते हैं, यह देखने के लिए {flag} पर टिक करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>RAM, the required area to monitor, is how much ground you would have had to watch, likeliest first, to cover the sighting. Typical RAM is the geometric mean. Smaller is better.</source>
<translation>RAM (निगरानी के लिए ज़रूरी क्षेत्रफल) बताता है कि सबसे संभावित जगह से शुरू करके साइटिंग तक पहुँचने के लिए कितने इलाके की निगरानी करनी पड़ती। सामान्य RAM इसका गुणोत्तर माध्य है। जितना कम, उतना अच्छा।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>AUPC, the area under the proximity curve, is the mean distance from the watched ground to the sighting as more and more is watched. Smaller is better. It depends on the study area, which is {area} in cells of {cell:g} km.</source>
<translation>AUPC (निकटता वक्र के नीचे का क्षेत्रफल) निगरानी बढ़ाते जाने पर निगरानी वाले इलाके से साइटिंग की औसत दूरी है। जितना कम, उतना अच्छा। यह अध्ययन क्षेत्र पर निर्भर है, जो {area} का है और {cell:g} किमी के सेल में बँटा है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Log density tells how much probability the map gave to the sighting's cell. Nearer zero is better.</source>
<translation>लॉग घनत्व बताता है कि नक्शे ने साइटिंग वाले सेल को कितनी संभावना दी। शून्य के जितना पास, उतना अच्छा।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Claimed is the mean probability that the maps gave to their own zone 1.</source>
<translation>दावा वह औसत संभावना है जो नक्शों ने अपने ज़ोन 1 को दी।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>The intervals treat sightings as independent. Sightings close together in time are not, so the real uncertainty is somewhat greater.</source>
<translation>अंतराल निकालते समय साइटिंग को एक-दूसरे से स्वतंत्र माना गया है। थोड़े समय के अंतर पर हुई साइटिंग स्वतंत्र नहीं होतीं, इसलिए असली अनिश्चितता कुछ अधिक है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>Every past morning is replayed with today's forest map and camps.</source>
<translation>हर बीती सुबह का पूर्वानुमान आज के वन नक्शे और आज के कैंपों से दोबारा बनाया गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/report.py" />
<source>No study area was given, so each gang has its own, drawn around all of its sightings.</source>
<translation>अध्ययन क्षेत्र नहीं दिया गया, इसलिए हर गिरोह का अपना क्षेत्र उसकी सभी साइटिंग के चारों ओर बनाया गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/rivals.py" />
<source>Without the expert prior</source>
<translation>विशेषज्ञ आकलन के बिना</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/rivals.py" />
<source>The expert prior alone</source>
<translation>केवल विशेषज्ञ आकलन</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/rivals.py" />
<source>The same days without tips</source>
<translation>वही दिन, गुप्त सूचनाओं के बिना</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/rivals.py" />
<source>The same days with the paper's blend</source>
<translation>वही दिन, शोध-पत्र के मिश्रण से</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/rivals.py" />
<source>Heatmap (static KDE)</source>
<translation>हीटमैप (स्थिर KDE)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/rivals.py" />
<source>Rings around the last sighting</source>
<translation>अंतिम साइटिंग के चारों ओर घेरे</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>Forecasts checked: {count:,}, from {first} to {last}, each made from earlier records only ({model}).</source>
<translation>जाँचे गए पूर्वानुमान: {count:,}, {first} से {last} तक। हर एक केवल उससे पहले के रिकॉर्ड से बना ({model})।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>{zones} ({area}) held {hits:,} of the {trials:,} next sightings: {rate}, with a 95% interval of {low} to {high}. The model claimed {claimed}.</source>
<translation>{zones} ({area}) में {trials:,} में से {hits:,} अगली साइटिंग रहीं, यानी {rate} (95% अंतराल {low} से {high})। मॉडल का दावा {claimed} था।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>The lettered sectors held {hits:,} of the {trials:,}: {rate}. They claimed {claimed}.</source>
<translation>अक्षर वाले सेक्टरों में {trials:,} में से {hits:,} आईं, यानी {rate}। उनका दावा {claimed} था।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>Days with a live tip: {count:,}. Zone 1 held {rate} on those days, against {without} without tips.</source>
<translation>सक्रिय गुप्त सूचना वाले दिन: {count:,}। उन दिनों ज़ोन 1 में {rate} आईं, जबकि गुप्त सूचनाओं के बिना {without} आतीं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>To save time, the methods are compared on {count:,} of these mornings, evenly spread. On those, the forecast's zone 1 held {rate}.</source>
<translation>समय बचाने के लिए तरीकों की तुलना इनमें से बराबर अंतर पर चुनी {count:,} सुबहों पर की गई है। उनमें पूर्वानुमान के ज़ोन 1 में {rate} साइटिंग रहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>In a zone 1 of the same size, a plain heatmap of earlier sightings held {heatmap}, and rings around the last sighting held {rings}.</source>
<translation>इतने ही बड़े ज़ोन 1 में, पहले की साइटिंग के सादे हीटमैप में {heatmap} साइटिंग रहीं, और अंतिम साइटिंग के चारों ओर के घेरों में {rings}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>Zone 1</source>
<translation>ज़ोन 1</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>Zones 1 to {number}</source>
<translation>ज़ोन 1 से {number}</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>So the model was too sure of zone 1: read its probabilities as too high.</source>
<translation>यानी मॉडल को ज़ोन 1 पर ज़रूरत से अधिक भरोसा था: उसकी बताई संभावनाओं को असल से अधिक मानें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>So zone 1 did better than the model claimed.</source>
<translation>यानी ज़ोन 1 मॉडल के दावे से बेहतर रहा।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>So the probability claimed for zone 1 agrees with what happened.</source>
<translation>यानी ज़ोन 1 के लिए बताई गई संभावना असल नतीजों से मेल खाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>The forecast's lead over both is more than luck would explain.</source>
<translation>दोनों पर पूर्वानुमान की बढ़त इतनी है कि उसे केवल संयोग नहीं कहा जा सकता।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>On these records a simple method did clearly better than the forecast.</source>
<translation>इन रिकॉर्ड पर एक सरल तरीका पूर्वानुमान से साफ़ तौर पर बेहतर रहा।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>The gap between the forecast and the better of these could be luck.</source>
<translation>इन दोनों में जो बेहतर है, उसके और पूर्वानुमान के बीच का अंतर संयोग भी हो सकता है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>These are too few forecasts to say how good the model is.</source>
<translation>इतने कम पूर्वानुमानों से यह नहीं कहा जा सकता कि मॉडल कितना अच्छा है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>Sightings outside the study area: {count:,}. Each is counted as a miss.</source>
<translation>अध्ययन क्षेत्र से बाहर की साइटिंग: {count:,}। हर एक को चूक गिना गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>Forecasts that used a tip dated the same day as the sighting: {count:,}. If such a tip came in after the morning's map, or was the sighting itself, it flatters the result.</source>
<translation>साइटिंग वाले दिन की ही गुप्त सूचना का उपयोग करने वाले पूर्वानुमान: {count:,}। यदि ऐसी सूचना सुबह का नक्शा बनने के बाद आई थी, या वही साइटिंग थी, तो नतीजा असल से बेहतर दिखता है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/summary.py" />
<source>Not tested, for want of a 4th sighting: {gangs}.</source>
<translation>चौथी साइटिंग न होने से इनकी जाँच नहीं हुई: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>Forecasts</source>
<translation>पूर्वानुमान</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>Held by zone 1</source>
<translation>ज़ोन 1 में रहीं</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>Typical RAM (km²)</source>
<translation>सामान्य RAM (वर्ग किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>Mean AUPC (km)</source>
<translation>औसत AUPC (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>Mean log density</source>
<translation>औसत लॉग घनत्व</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>Share</source>
<translation>हिस्सा</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>{rate}, with a 95% interval of {low} to {high}</source>
<translation>{rate} (95% अंतराल: {low} से {high})</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>RAM better</source>
<translation>RAM बेहतर</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>RAM at least as good</source>
<translation>RAM बराबर या बेहतर</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>AUPC better</source>
<translation>AUPC बेहतर</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/tables.py" />
<source>AUPC at least as good</source>
<translation>AUPC बराबर या बेहतर</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>Verdict: too few records to say.</source>
<translation>निष्कर्ष: कुछ कहने के लिए रिकॉर्ड बहुत कम हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>Add older sightings, or test again when there are more.</source>
<translation>पुराने रिकॉर्ड जोड़ें, या अधिक रिकॉर्ड होने पर फिर जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>Verdict: use it with care.</source>
<translation>निष्कर्ष: सावधानी से उपयोग करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>Verdict: use it.</source>
<translation>निष्कर्ष: इसका उपयोग करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>On your records, zone 1 was right about as often as it claimed or more, and no simple method did better.</source>
<translation>आपके रिकॉर्ड पर ज़ोन 1 लगभग अपने दावे जितनी या उससे अधिक बार सही रहा, और कोई सरल तरीका इससे बेहतर नहीं रहा।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>It has been checked on fewer than {count} sightings.</source>
<translation>इसे {count} से कम साइटिंग पर जाँचा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>Zone 1 held fewer than one sighting in five.</source>
<translation>ज़ोन 1 में पाँच में से एक से भी कम साइटिंग आईं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>Its probabilities were too high.</source>
<translation>इसकी संभावनाएँ बहुत ऊँची थीं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>A simple method held more sightings.</source>
<translation>एक सरल तरीके के क्षेत्र में अधिक साइटिंग आईं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>Many sightings lay outside the study area.</source>
<translation>कई साइटिंग अध्ययन क्षेत्र के बाहर थीं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/backtest/verdict.py" />
<source>Many forecasts used a tip dated the day of the sighting, which may flatter them.</source>
<translation>कई पूर्वानुमानों में साइटिंग वाले दिन की ही गुप्त सूचना लगी, जिससे वे असल से अच्छे दिख सकते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>inside</source>
<translation>भीतर</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>Camp in row {row}</source>
<translation>पंक्ति {row} का कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>north</source>
<translation>उत्तर</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>north-east</source>
<translation>उत्तर-पूर्व</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>east</source>
<translation>पूर्व</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>south-east</source>
<translation>दक्षिण-पूर्व</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>south</source>
<translation>दक्षिण</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>south-west</source>
<translation>दक्षिण-पश्चिम</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>west</source>
<translation>पश्चिम</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/camp_alerts.py" />
<source>north-west</source>
<translation>उत्तर-पश्चिम</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>other groups' ground</source>
<translation>दूसरे समूहों का इलाका</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>Without other groups' ground</source>
<translation>दूसरे समूहों के इलाके के बिना</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>the last sighting</source>
<translation>अंतिम साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>Without the walk from the last sighting</source>
<translation>अंतिम साइटिंग से पैदल दूरी के बिना</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>forest and camps</source>
<translation>वन और कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>Without forest and camps</source>
<translation>वन और कैंपों के बिना</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>the expert prior</source>
<translation>विशेषज्ञ आकलन</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>a tip</source>
<translation>गुप्त सूचना</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>Without tips</source>
<translation>गुप्त सूचनाओं के बिना</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/__init__.py" />
<source>Without today's sighting</source>
<translation>आज की साइटिंग के बिना</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>Forest and camps move {share} of the probability, as your sightings warrant.</source>
<translation>आपकी साइटिंग के आधार पर, वन और कैंपों से {share} संभावना खिसकती है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>Forest and camps change nothing here: your sightings have not followed them, or all is alike.</source>
<translation>यहाँ वन और कैंपों से कुछ नहीं बदलता: आपकी साइटिंग उनके अनुसार नहीं रहीं, या सारा इलाका एक जैसा है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>A day's walk is taken to be {km:g} km.</source>
<translation>एक दिन की पैदल दूरी {km:g} किमी मानी गई है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>{count} tip is live.</source>
<translation>{count} गुप्त सूचना सक्रिय है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>{count} tips are live.</source>
<translation>{count} गुप्त सूचनाएँ सक्रिय हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>No tip is live.</source>
<translation>कोई गुप्त सूचना सक्रिय नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>To count such sightings, change {parameter}.</source>
<translation>ऐसी साइटिंग गिनने के लिए {parameter} बदलें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>Tips that only repeat another report, and do not count again: {count:,}.</source>
<translation>गुप्त सूचनाएँ जो किसी दूसरी सूचना को ही दोहराती हैं और दोबारा नहीं गिनी जातीं: {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>Tips that a later sighting overrides: {count:,}.</source>
<translation>गुप्त सूचनाएँ जो बाद की साइटिंग के कारण नहीं गिनी जातीं: {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>No live tip reaches a cell of the study area. Check the tips' positions.</source>
<translation>किसी सक्रिय गुप्त सूचना का दायरा अध्ययन क्षेत्र के किसी सेल तक नहीं पहुँचता। गुप्त सूचनाओं की लोकेशन जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>Past tips that a sighting has since tested: {count:,}.</source>
<translation>पुरानी गुप्त सूचनाएँ जो बाद की साइटिंग से परखी जा चुकी हैं: {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>No past tip has been tested by a sighting yet, so the trust is the starting one.</source>
<translation>अभी तक कोई पुरानी गुप्त सूचना साइटिंग से नहीं परखी गई, इसलिए भरोसा शुरुआती स्तर पर है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/evidence/log.py" />
<source>The chance that a fresh tip is true: {chances}. A true one errs by about {km:.0f} km.</source>
<translation>ताज़ा गुप्त सूचना के सही होने की संभावना: {chances}। सही सूचना में लगभग {km:.0f} किमी की चूक होती है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/experts.py" />
<source>The forest density "{name}" runs from {low:g} to {high:g}, and must run from 0 to 1. If it is a land-cover map, pass it through the Forest density algorithm first. If it is in percent, divide it by 100.</source>
<translation>वन घनत्व "{name}" के मान {low:g} से {high:g} तक हैं, जबकि 0 से 1 तक होने चाहिए। यदि यह भू-आवरण का नक्शा है, तो पहले इस पर "वन घनत्व" टूल चलाएँ। यदि यह प्रतिशत में है, तो इसे 100 से भाग दें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit.py" />
<source>No gang has a 4th sighting yet, so nothing is learned: the estimates are the starting ones.</source>
<translation>अभी किसी गिरोह की चौथी साइटिंग नहीं है, इसलिए कुछ सीखा नहीं गया: अनुमान शुरुआती ही हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>What the records teach the model</source>
<translation>रिकॉर्ड से मॉडल ने क्या सीखा</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>Memory θ</source>
<translation>स्मृति θ</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>A short memory means that a gang is found near its latest positions.</source>
<translation>छोटी स्मृति का अर्थ है कि गिरोह अपनी हाल की लोकेशन के पास मिलता है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>A long one means that old haunts matter as much as new ones.</source>
<translation>लंबी स्मृति का अर्थ है कि पुराने ठिकाने भी नए जितने ही महत्व के हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>θ (days)</source>
<translation>θ (दिन)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>Step h</source>
<translation>कदम h</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>A small step gives tight zones. A large one spreads the probability thinly over wide ones.</source>
<translation>छोटे कदम से ज़ोन सिमटे हुए बनते हैं। बड़े कदम से संभावना दूर तक फैलकर हल्की हो जाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>h (km)</source>
<translation>h (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>Which sightings carry the forecast for {date}</source>
<translation>{date} का पूर्वानुमान किन साइटिंग पर टिका है</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>This is the model alone, before the expert prior is blended in.</source>
<translation>यह केवल मॉडल है, विशेषज्ञ आकलन मिलाने से पहले।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>The estimates after each sighting</source>
<translation>हर साइटिंग के बाद के अनुमान</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>Method: {model}.</source>
<translation>तरीका: {model}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>It was fitted by the particle filter.</source>
<translation>इसे पार्टिकल फ़िल्टर से फ़िट किया गया।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>It was fitted by quadrature.</source>
<translation>इसे क्वाड्रेचर से फ़िट किया गया।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>Sightings: {count:,}, of which {updates:,} teach it: each gang's from the 4th on.</source>
<translation>साइटिंग: {count:,}। मॉडल इनमें से {updates:,} से सीखता है: हर गिरोह की चौथी साइटिंग से आगे।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>Best estimate</source>
<translation>सर्वोत्तम अनुमान</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>Date of the sighting</source>
<translation>साइटिंग की तारीख</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>The band narrows as sightings come in. Where it is wide, the records say little.</source>
<translation>साइटिंग बढ़ने के साथ पट्टी सँकरी होती है। जहाँ वह चौड़ी है, वहाँ रिकॉर्ड से कम पता चलता है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>Share (%)</source>
<translation>हिस्सा (%)</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>The share of the forecast that grows from each sighting.</source>
<translation>पूर्वानुमान में हर साइटिंग का हिस्सा।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/fit_report.py" />
<source>Date</source>
<translation>तारीख</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/gang_maps.py" />
<source>The forecast "{name}" was changed after it was made, by clipping or reprojecting for example. Run the forecast again, and use its density as it is.</source>
<translation>पूर्वानुमान "{name}" बनने के बाद बदला गया है, जैसे काटकर या CRS बदलकर। पूर्वानुमान दोबारा चलाएँ, और उसका रास्टर बिना बदले इस्तेमाल करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/gang_maps.py" />
<source>The raster "{name}" was made by a newer Gang Predictor. Update the plugin.</source>
<translation>रास्टर "{name}" Gang Predictor के नए संस्करण से बना है। प्लगइन अपडेट करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/gang_maps.py" />
<source>The raster "{name}" is not a forecast. Choose the density that the Forecast algorithm made.</source>
<translation>रास्टर "{name}" पूर्वानुमान नहीं है। "पूर्वानुमान" टूल से बना रास्टर चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/inputs.py" />
<source>By {date} every gang had ended. Check the date, and the list of gangs.</source>
<translation>{date} तक सभी गिरोह समाप्त हो चुके थे। तारीख और गिरोहों की सूची जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/inputs.py" />
<source>{gang} ended on {date}, and gets no map from that day. Choose an earlier date, or correct the list of gangs.</source>
<translation>{gang} {date} को समाप्त हो गया, और उस दिन से उसका नक्शा नहीं बनता। पहले की तारीख चुनें, या गिरोहों की सूची सुधारें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/inputs.py" />
<source>The sightings are of several gangs: {names}.</source>
<translation>साइटिंग कई गिरोहों की हैं: {names}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/inputs.py" />
<source>No gang called "{gang}" was seen before {date}. The gangs that were are: {names}.</source>
<translation>"{gang}" नाम का कोई गिरोह {date} से पहले नहीं देखा गया। देखे गए गिरोह ये हैं: {names}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/inputs.py" />
<source>Enter one of them as {parameter}.</source>
<translation>इनमें से एक का नाम {parameter} में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/inputs.py" />
<source>Sightings that name no known gang ({names}) count as incidents, and get no map of their own: {count:,}.</source>
<translation>जिन साइटिंग में किसी ज्ञात गिरोह का नाम नहीं है ({names}), वे घटनाएँ मानी जाती हैं और उनका अलग नक्शा नहीं बनता: {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/limits.py" />
<source>The sightings name {count:,} gangs, and the limit is {limit:,}. Check that {parameter} is the column of gangs, or keep only those of your own state.</source>
<translation>साइटिंग में {count:,} गिरोहों के नाम हैं, जबकि सीमा {limit:,} है। जाँचें कि {parameter} गिरोहों का ही कॉलम है, या केवल अपने राज्य के गिरोह रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>Sightings used: {sightings:,}, one a day for each gang. Gangs: {gangs:,}.</source>
<translation>ली गई साइटिंग: {sightings:,}, हर गिरोह की एक दिन में एक। गिरोह: {gangs:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>Days with several sightings of one gang: {count:,}. On each, the one nearest their middle is used.</source>
<translation>ऐसे दिन जब एक गिरोह की कई साइटिंग हुईं: {count:,}। हर ऐसे दिन की वह साइटिंग ली गई है जो उनके बीचोंबीच के सबसे पास है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>{rows}: {gang} was seen at places {spread:.0f} km apart on the same day, {date}. {kept} is used. Check the dates, or record a split party under its own name.</source>
<translation>{rows}: {gang} एक ही दिन, {date} को, आपस में {spread:.0f} किमी दूर जगहों पर देखा गया। उपयोग में: {kept}। तारीखें जाँचें, या अलग हुई टुकड़ी को उसके अपने नाम से दर्ज करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>Further days like these: {count:,}.</source>
<translation>ऐसे अन्य दिन: {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>Forecast for {gang} on {date}. Its sightings: {count:,}. The last was on {last}; days since: {age:,}.</source>
<translation>{gang} का {date} का पूर्वानुमान। उसकी साइटिंग: {count:,}। अंतिम साइटिंग {last} को हुई; तब से बीते दिन: {age:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>Learned from its record, the expert's weight is {weight:.2f}.</source>
<translation>पिछले नतीजों से सीखा गया विशेषज्ञ का भार {weight:.2f} है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>Forest density is unknown over {share} of the study area. That ground neither gains nor loses by it.</source>
<translation>अध्ययन क्षेत्र के {share} भाग का वन घनत्व पता नहीं है। इससे उस इलाके की संभावना न बढ़ती है, न घटती है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>Of the whole probability, {zones} lies outside the zones, and {area} lies outside the study area ({size} in cells of {cell:g} km, {crs}).</source>
<translation>कुल संभावना में से {zones} ज़ोन से बाहर है, और {area} अध्ययन क्षेत्र ({size}, {cell:g} किमी के सेल, {crs}) से बाहर।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>{share} of the probability lies outside the study area, so likelier ground may be off this map. Check that the study area is the right one for {gang}.</source>
<translation>{share} संभावना अध्ययन क्षेत्र से बाहर है, इसलिए अधिक संभावित इलाका इस नक्शे से बाहर हो सकता है। जाँचें कि {gang} के लिए यही अध्ययन क्षेत्र सही है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>These shares are from before the evidence below is counted.</source>
<translation>ये हिस्से नीचे दिए साक्ष्य को गिनने से पहले के हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>No forest density was given, so the expert prior drops its forest condition.</source>
<translation>वन घनत्व नहीं दिया गया, इसलिए विशेषज्ञ आकलन में वन की शर्त लागू नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>Forest density is unknown over {share} of the study area. That ground passes the forest condition.</source>
<translation>अध्ययन क्षेत्र के {share} भाग का वन घनत्व पता नहीं है। उस भाग में वन की शर्त पूरी मानी गई है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>No camps were given, so the expert prior drops its camp condition.</source>
<translation>कैंप नहीं दिए गए, इसलिए विशेषज्ञ आकलन में कैंप की शर्त लागू नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>No live tip reaches a cell of the study area. Check the tips' positions and {km}.</source>
<translation>किसी सक्रिय गुप्त सूचना का दायरा अध्ययन क्षेत्र के किसी सेल तक नहीं पहुँचता। गुप्त सूचनाओं की लोकेशन और {km} जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>The expert prior is empty, so it has no weight.</source>
<translation>विशेषज्ञ आकलन खाली है, इसलिए उसका कोई भार नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>The expert prior rests on tips alone.</source>
<translation>विशेषज्ञ आकलन केवल गुप्त सूचनाओं पर आधारित है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>A live tip shapes this map. A zone can give away where the tip points, and so perhaps its source. For anything that leaves the office, make a copy without tips.</source>
<translation>इस नक्शे पर एक सक्रिय गुप्त सूचना का असर है। किसी ज़ोन से सूचना की जगह, और उससे शायद उसका स्रोत भी, उजागर हो सकता है। कार्यालय से बाहर जाने वाली हर चीज़ के लिए गुप्त सूचनाओं के बिना प्रति बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>No ground near the last sightings has a forest density of {least:g} or more. Lower {parameter}.</source>
<translation>हाल की साइटिंग के पास किसी इलाके का वन घनत्व {least:g} या अधिक नहीं है। {parameter} घटाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>All the ground left near the last sightings lies within {km:g} km of a camp. Lower {parameter}.</source>
<translation>हाल की साइटिंग के पास बचा सारा इलाका किसी कैंप से {km:g} किमी के भीतर है। {parameter} घटाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/narration.py" />
<source>No cell of the study area lies within {km:g} km of the hull of the last sightings. Raise {parameter}, or widen the study area.</source>
<translation>अध्ययन क्षेत्र का कोई सेल हाल की साइटिंग के घेरे से {km:g} किमी के भीतर नहीं है। {parameter} बढ़ाएँ, या अध्ययन क्षेत्र बड़ा करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>jurisdiction</source>
<translation>क्षेत्राधिकार</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>jurisdictions</source>
<translation>क्षेत्राधिकार</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>beat</source>
<translation>बीट</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>beats</source>
<translation>बीटें</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>Unnamed {row}</source>
<translation>बेनाम {row}</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>Some {areas} have no name, and go by their row: {names}.</source>
<translation>कुछ {areas} बेनाम हैं, इसलिए उनकी पहचान पंक्ति से होगी: {names}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>The {areas} "{name}" have no column "{heading}".</source>
<translation>लेयर "{name}" ({areas}) में "{heading}" कॉलम नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>Cannot tell which column of the {areas} "{name}" holds their names.</source>
<translation>पता नहीं चलता कि लेयर "{name}" ({areas}) के किस कॉलम में नाम हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>Some {areas} share a name in the column "{heading}", and so count as one.</source>
<translation>कॉलम "{heading}" में कुछ {areas} एक ही नाम से हैं, इसलिए उन्हें एक गिना गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>The {areas} are named by the column "{heading}".</source>
<translation>{areas}: नाम कॉलम "{heading}" से लिए गए हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>Add a column of names to the layer.</source>
<translation>लेयर में नामों का कॉलम जोड़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdiction_names.py" />
<source>Set {parameter} to one of: {headings}.</source>
<translation>{parameter} में इनमें से एक लिखें: {headings}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdictions.py" />
<source>The {areas} "{name}" have no polygon. Check their selection and filter, or leave them out.</source>
<translation>लेयर "{name}" ({areas}) में कोई पॉलीगॉन नहीं है। उसका चयन और फ़िल्टर जाँचें, या उसे न दें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdictions.py" />
<source>The {areas} "{name}" have over {limit:,} polygons, which is the limit. Filter the layer to your own state.</source>
<translation>लेयर "{name}" ({areas}) में {limit:,} की सीमा से अधिक पॉलीगॉन हैं। फ़िल्टर लगाकर केवल अपना राज्य रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdictions.py" />
<source>These {areas} are under {area} and get no probability, since we point at nothing so small: {names}. To count them, give each the name of a neighbour.</source>
<translation>ये {areas} {area} से कम हैं और इनकी संभावना नहीं दी जाती, क्योंकि हम इतनी छोटी जगह की ओर इशारा नहीं करते: {names}। इन्हें गिनने के लिए हर एक को किसी पड़ोसी का नाम दें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdictions.py" />
<source>Polygons far apart share a name, and count as one {area}: {names}. If they are different places, rename them or set {parameter}.</source>
<translation>दूर-दूर के पॉलीगॉन का नाम एक ही है, इसलिए उन्हें एक {area} गिना गया है: {names}। यदि ये अलग जगहें हैं, तो नाम बदलें या {parameter} तय करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdictions.py" />
<source>These {areas} have no polygon, and are left out: {names}.</source>
<translation>ये {areas} बिना पॉलीगॉन हैं, इसलिए इन्हें छोड़ दिया गया: {names}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdictions.py" />
<source>The {areas} "{name}" do not lie on the Earth. Check the CRS set for their layer.</source>
<translation>लेयर "{name}" ({areas}) पृथ्वी पर नहीं पड़ती। उसका CRS जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/jurisdictions.py" />
<source>The {areas} "{name}" are the size of villages: a typical one has {typical}. A probability for an area under {smallest} would point at the people who live there. Choose larger areas, or give neighbours one name, which joins them.</source>
<translation>लेयर "{name}" ({areas}) के क्षेत्र गाँवों जितने छोटे हैं: सामान्य क्षेत्रफल {typical} है। {smallest} से छोटे क्षेत्र की संभावना वहाँ रहने वालों की ओर इशारा करेगी। बड़े क्षेत्र चुनें, या पड़ोसी क्षेत्रों को एक ही नाम दें, जिससे वे जुड़ जाते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/placed.py" />
<source>{gang} has no sector: the study area holds no patch as large as {parameter}.</source>
<translation>{gang} का कोई सेक्टर नहीं है: अध्ययन क्षेत्र में {parameter} जितना बड़ा कोई टुकड़ा नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/sectors/placed.py" />
<source>No sector of {gang} lies in a jurisdiction. Check that layer, its CRS, and the CRS of the sightings.</source>
<translation>{gang} का कोई सेक्टर किसी क्षेत्राधिकार में नहीं पड़ता। वह लेयर, उसका CRS और साइटिंग का CRS जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/why.py" />
<source>{dates} and {count:,} earlier</source>
<translation>{dates} और उससे पहले की {count:,}</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/why.py" />
<source>{share}% from {part}</source>
<translation>{share}% का आधार {part}</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/why.py" />
<source>Why here? {sectors}.</source>
<translation>यहाँ क्यों? {sectors}।</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/why.py" />
<source>old haunts</source>
<translation>पुराने ठिकाने</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/why.py" />
<source>its wider range</source>
<translation>इसका व्यापक इलाका</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/why.py" />
<source>other evidence</source>
<translation>अन्य साक्ष्य</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/zone_styles.py" />
<source>Zone {number}: {area}, probability {probability}</source>
<translation>ज़ोन {number}: {area}, संभावना {probability}</translation>
</message>
<message>
<location filename="../gang_predictor/forecast/zone_styles.py" />
<source>Elsewhere: probability {share}</source>
<translation>कहीं और: संभावना {share}</translation>
</message>
<message>
<location filename="../gang_predictor/forest/classification.py" />
<source>Classifying the scene "{scene}"</source>
<translation>सीन "{scene}" का वर्गीकरण हो रहा है</translation>
</message>
<message>
<location filename="../gang_predictor/forest/classification.py" />
<source>Joining the scenes</source>
<translation>सीन जोड़े जा रहे हैं</translation>
</message>
<message>
<location filename="../gang_predictor/forest/classification.py" />
<source>The training layer "{name}" does not overlap any image: all of it lies outside. Check the CRS set for each layer, and that the training was drawn on these images.</source>
<translation>नमूना लेयर "{name}" किसी भी चित्र पर नहीं पड़ती: वह पूरी बाहर है। हर लेयर का CRS जाँचें, और देखें कि नमूने इन्हीं चित्रों पर बनाए गए थे।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/classification.py" />
<source>No scene can be classified.</source>
<translation>किसी भी सीन का वर्गीकरण नहीं हो सकता।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/cover.py" />
<source>The forest layer "{name}" has no data in or near the study area. Check the CRS set for each layer, and that they show the same region.</source>
<translation>वन लेयर "{name}" में अध्ययन क्षेत्र के भीतर या पास कोई डेटा नहीं है। हर लेयर का CRS जाँचें, और देखें कि दोनों एक ही इलाके की हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/cover.py" />
<source>The forest polygons stop at the edge of the study area, so land beyond it counts on neither side.</source>
<translation>वन के पॉलीगॉन अध्ययन क्षेत्र के किनारे पर खत्म हो जाते हैं, इसलिए उससे आगे की भूमि किसी ओर नहीं गिनी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/cover.py" />
<source>All land outside the forest polygons counts as not forest.</source>
<translation>वन के पॉलीगॉन से बाहर की सारी भूमि गैर-वन गिनी गई है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/cover.py" />
<source>If they were clipped to a boundary, give that as the study area, or the edges will fade.</source>
<translation>यदि वे किसी सीमा पर काटे गए हैं, तो वही सीमा अध्ययन क्षेत्र में दें, नहीं तो किनारों पर घनत्व कम दिखेगा।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/density_map.py" />
<source>The forest layer "{name}" has no polygon. Check its selection and filter.</source>
<translation>वन लेयर "{name}" में कोई पॉलीगॉन नहीं है। उसका चयन और फ़िल्टर जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/density_map.py" />
<source>The forest layer "{name}" is too wide to map whole, or has the wrong CRS set. Set "Study area" (STUDY_AREA), and check the CRS of the layer.</source>
<translation>वन लेयर "{name}" इतनी फैली है कि पूरी का नक्शा नहीं बन सकता, या उसका CRS गलत है। "अध्ययन क्षेत्र" (STUDY_AREA) चुनें, और लेयर का CRS जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/density_map.py" />
<source>{share} of the study area, or {area}, is at or over the prior's threshold of {threshold:.0%} forest.</source>
<translation>अध्ययन क्षेत्र के {share} भाग, यानी {area}, में वन विशेषज्ञ आकलन के सीमा-मान {threshold:.0%} के बराबर या अधिक है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/density_map.py" />
<source>{share} of the study area has no classified pixel within the radius, and is left empty.</source>
<translation>अध्ययन क्षेत्र के {share} भाग में दायरे के भीतर कोई वर्गीकृत पिक्सेल नहीं है, इसलिए वह खाली छोड़ा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/density_map.py" />
<source>No forest was found, so the density is 0 everywhere. Check {values}.</source>
<translation>कोई वन नहीं मिला, इसलिए घनत्व हर जगह 0 है। {values} जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/density_map.py" />
<source>The expert prior would keep little or none of this ground. In the forecast, a "Least forest density" (MIN_FOREST) of {suggestion:g} would keep {share} of it. The highest density here is {highest:.2f}.</source>
<translation>विशेषज्ञ आकलन में यह इलाका बहुत कम रहेगा, या बिल्कुल नहीं। पूर्वानुमान में "न्यूनतम वन घनत्व" (MIN_FOREST) {suggestion:g} रखने पर इसका {share} रहेगा। यहाँ सबसे अधिक घनत्व {highest:.2f} है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/forest_map.py" />
<source>The scenes lie too far apart to join in one map. Classify each region on its own.</source>
<translation>सीन एक-दूसरे से इतने दूर हैं कि एक नक्शे में नहीं जुड़ सकते। हर इलाके का वर्गीकरण अलग से करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/landsat.py" />
<source>The product {name} is not from Collection 2 of Landsat 4 or 5 TM, 7, 8 or 9. Download the scene from Collection 2, or move it out of the folder.</source>
<translation>उत्पाद {name} Landsat 4 या 5 TM, 7, 8 या 9 के Collection 2 का नहीं है। सीन Collection 2 से डाउनलोड करें, या इसे फ़ोल्डर से हटा दें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/classes.py" />
<source>The forest class "{name}" matches nothing in the training layer, whose classes are: {classes}. Enter those that are forest as "Forest classes" (FOREST_CLASSES), with commas between them.</source>
<translation>वन की श्रेणी "{name}" नमूना लेयर में नहीं मिली। उसकी श्रेणियाँ ये हैं: {classes}। इनमें जो वन हैं, उन्हें कॉमा लगाकर "वन की श्रेणियाँ" (FOREST_CLASSES) में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/classes.py" />
<source>Every class in the training layer is forest. Draw some land that is not forest as well, such as fields, water and towns.</source>
<translation>नमूना लेयर की हर श्रेणी वन है। खेत, पानी और कस्बे जैसी गैर-वन भूमि के भी नमूने बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>The raster "{name}" holds the values {values}. Counted as forest: {forest}, or {share} of its pixels.</source>
<translation>रास्टर "{name}" में ये मान हैं: {values}। वन गिने गए मान: {forest}, यानी उसके {share} पिक्सेल।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>The raster "{name}" is not {product} land cover: it holds the values {values}.</source>
<translation>रास्टर "{name}" {product} का भू-आवरण नहीं है: इसमें ये मान हैं: {values}।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>The raster "{name}" holds {values}, which usually means nodata but here counts as open ground. If it means nodata, enter it as {setting}.</source>
<translation>रास्टर "{name}" में {values} है, जिसका अर्थ प्रायः nodata होता है, पर यहाँ वह खुली भूमि गिना जा रहा है। यदि वह nodata है, तो उसे {setting} में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>The raster "{name}" holds the values {values}, but only {forest} counts as forest.</source>
<translation>रास्टर "{name}" में ये मान हैं: {values}, पर केवल {forest} को वन गिना जा रहा है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>In the raster "{name}", open ground seems to be tagged as nodata, which counts on neither side and makes the density too high. If so, tick {setting}. If not, check {values}.</source>
<translation>लगता है कि रास्टर "{name}" में खुली भूमि nodata के रूप में चिह्नित है। nodata किसी ओर नहीं गिना जाता, इसलिए घनत्व बहुत अधिक आता है। ऐसा है तो {setting} पर निशान लगाएँ। नहीं तो {values} जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>Every value of the raster "{name}" counts as forest.</source>
<translation>रास्टर "{name}" का हर मान वन गिना जा रहा है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>They look like shares of tree cover. Set {setting} to a range, such as 0.3-1.</source>
<translation>ये वृक्ष आवरण के हिस्से लगते हैं। {setting} में रेंज दें, जैसे 0.3-1।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>They look like tree cover in per cent. Set {setting} to a range, such as 30-100%.</source>
<translation>ये प्रतिशत में वृक्ष आवरण लगते हैं। {setting} में रेंज दें, जैसे 30-100%।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>Look up the forest classes in its legend, and enter them as {setting}.</source>
<translation>उसकी संकेत-सूची में वन के वर्ग देखें, और उन्हें {setting} में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>If it is one of these products, enter its name: {names}.</source>
<translation>यदि यह इनमें से कोई उत्पाद है, तो उसका नाम लिखें: {names}।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>The raster "{name}" seems to be clipped, with zeros outside that are not tagged as nodata. They count as open ground, so the density fades towards the edge.</source>
<translation>लगता है कि रास्टर "{name}" काटा (clip) गया है, और बाहर के शून्य nodata के रूप में चिह्नित नहीं हैं। वे खुली भूमि गिने जाते हैं, इसलिए किनारे की ओर घनत्व कम पड़ जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>If so, enter 0 as {setting}.</source>
<translation>ऐसा है तो {setting} में 0 लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/cover_doubts.py" />
<source>If so, give its boundary as {area}, and tick {setting}.</source>
<translation>ऐसा है तो उसकी सीमा {area} में दें, और {setting} पर निशान लगाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>{count} training feature lies on no clear pixel of any scene, and is not used. Its id is {ids}.</source>
<translation>{count} नमूना किसी भी सीन के साफ़ पिक्सेल पर नहीं है, इसलिए नहीं लिया गया। उसकी id {ids} है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>{count} training features lie on no clear pixel of any scene, and are not used. Their ids are {ids}.</source>
<translation>{count} नमूने किसी भी सीन के साफ़ पिक्सेल पर नहीं हैं, इसलिए नहीं लिए गए। उनकी id ये हैं: {ids}।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>The class "{name}" lies outside every scene, and is left out.</source>
<translation>श्रेणी "{name}" हर सीन से बाहर है, इसलिए छोड़ दी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>The scene "{scene}" has too little training, and is left out of the map. Its clear training pixels are: forest {forest}, other land {other}. It needs a forest class and another class with at least {least} each. Draw both on its cloud-free ground.</source>
<translation>सीन "{scene}" में नमूने बहुत कम हैं, इसलिए उसे नक्शे में नहीं लिया गया। उसके साफ़ नमूना पिक्सेल: वन {forest}, अन्य भूमि {other}। वन की एक श्रेणी और एक अन्य श्रेणी चाहिए, दोनों में कम से कम {least} पिक्सेल। दोनों के नमूने सीन के बिना बादल वाले भाग पर बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>In the scene "{scene}", the class "{name}" has {count} clear pixel.</source>
<translation>सीन "{scene}" में श्रेणी "{name}" का {count} साफ़ पिक्सेल है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>In the scene "{scene}", the class "{name}" has {count} clear pixels.</source>
<translation>सीन "{scene}" में श्रेणी "{name}" के {count} साफ़ पिक्सेल हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>That is too few, so the class is left out there. Draw more of it.</source>
<translation>यह बहुत कम है, इसलिए वहाँ यह श्रेणी छोड़ दी गई। इसके और नमूने बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>So few describe it poorly. Draw more of it.</source>
<translation>इतने कम से इसकी ठीक पहचान नहीं होती। इसके और नमूने बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>In the scene "{scene}", forest or other land has a single polygon. Each half of it was tested on the other, which flatters the accuracy. Draw several polygons of each.</source>
<translation>सीन "{scene}" में वन या अन्य भूमि का केवल एक पॉलीगॉन है। उसके एक आधे की जाँच दूसरे आधे से हुई, जिससे सटीकता असल से बेहतर दिखती है। दोनों के कई पॉलीगॉन बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/findings.py" />
<source>The scene "{scene}" is right on only {share:.0%} of held-out pixels. Look for unmasked cloud and mislabelled polygons, and draw more training.</source>
<translation>सीन "{scene}" जाँच के लिए अलग रखे पिक्सेल में से केवल {share:.0%} पर सही है। देखें कि कहीं बादल छूट तो नहीं गए या किसी पॉलीगॉन की श्रेणी गलत तो नहीं, और अधिक नमूने बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/maths/legends.py" />
<source>Cannot read "{part}" in "Values that are forest" (FOREST_VALUES). Write numbers and rising ranges with commas between them, such as 1-5,8,9; a range of per cent, such as 30-100%; or one of these names: {names}.</source>
<translation>"वन दर्शाने वाले मान" (FOREST_VALUES) में "{part}" पढ़ा नहीं जा सका। संख्याएँ और बढ़ती रेंज कॉमा लगाकर लिखें, जैसे 1-5,8,9; या प्रतिशत की रेंज, जैसे 30-100%; या इनमें से कोई नाम: {names}।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/product_files.py" />
<source>The archive {name} is cut short or damaged. Download it again.</source>
<translation>आर्काइव {name} अधूरा या खराब है। उसे दोबारा डाउनलोड करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/product_files.py" />
<source>Download the whole product again, or move it out of the folder.</source>
<translation>पूरा उत्पाद दोबारा डाउनलोड करें, या उसे फ़ोल्डर से हटा दें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/product_files.py" />
<source>The product {name} lacks its metadata file, {file}.</source>
<translation>उत्पाद {name} में उसकी मेटाडेटा फ़ाइल {file} नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/product_files.py" />
<source>The product {name} lacks a band. Missing: {files}.</source>
<translation>उत्पाद {name} में कोई बैंड कम है। ये नहीं मिले: {files}।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/product_files.py" />
<source>The product {name} lacks its cloud mask, {file}.</source>
<translation>उत्पाद {name} में उसका बादल मास्क {file} नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/product_files.py" />
<source>The metadata file {name} is cut short or damaged: it lacks the scale of a band. Download it again.</source>
<translation>मेटाडेटा फ़ाइल {name} अधूरी या खराब है: उसमें एक बैंड का स्केल नहीं है। उसे दोबारा डाउनलोड करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/products.py" />
<source>The folder {folder} does not exist. Check its path.</source>
<translation>फ़ोल्डर {folder} मौजूद नहीं है। उसका पाथ जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/products.py" />
<source>Cannot read {path}: {reason}. Check that it is still there, and that you may open it.</source>
<translation>{path} को पढ़ा नहीं जा सका: {reason}। देखें कि वह अब भी वहीं है, और आपको उसे खोलने की अनुमति है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/products.py" />
<source>The folder {folder} holds no Landsat product, and no Sentinel-2 product of Level 2A. Put the .tar or .zip files, or the folders unpacked from them, there under their own names, such as LC08_L2SP_140044_20240115_20240124_02_T1.</source>
<translation>फ़ोल्डर {folder} में न कोई Landsat उत्पाद है, न Level 2A का कोई Sentinel-2 उत्पाद। .tar या .zip फ़ाइलें, या उनसे निकाले गए फ़ोल्डर, उनके मूल नाम से वहाँ रखें, जैसे LC08_L2SP_140044_20240115_20240124_02_T1।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/raster_cover.py" />
<source>The raster "{name}" has several bands, and only the first is read.</source>
<translation>रास्टर "{name}" में कई बैंड हैं; केवल पहला पढ़ा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/raster_cover.py" />
<source>The pixels of "{name}" are so large that some cells have none within {radius:g} km. Set "Radius (km)" (RADIUS_KM) to {enough:.2g} km or more, or use a finer raster.</source>
<translation>"{name}" के पिक्सेल इतने बड़े हैं कि कुछ सेल के {radius:g} किमी के भीतर एक भी नहीं आता। "दायरा (किमी)" (RADIUS_KM) {enough:.2g} किमी या अधिक रखें, या अधिक बारीक रास्टर लें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/raster_file.py" />
<source>The file "{name}" holds several rasters. If it is a Sentinel-2 product, give its folder as "Folder of Landsat or Sentinel-2 products" (PRODUCTS). If not, add the one that you need to the project, and choose that.</source>
<translation>फ़ाइल "{name}" में कई रास्टर हैं। यदि यह Sentinel-2 उत्पाद है, तो इसका फ़ोल्डर "Landsat या Sentinel-2 उत्पादों का फ़ोल्डर" (PRODUCTS) में दें। नहीं तो जो रास्टर चाहिए उसे प्रोजेक्ट में जोड़ें, और उसे चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/raster_file.py" />
<source>The raster "{name}" has no position on the Earth. Check the CRS set for its layer, or copy it again if it was cut short.</source>
<translation>रास्टर "{name}" की पृथ्वी पर कोई लोकेशन नहीं है। उसकी लेयर का CRS जाँचें, या वह अधूरा हो तो दोबारा कॉपी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Forest covers {forest}, which is {share} of the {classified} classified.</source>
<translation>वन {forest} में है, जो वर्गीकृत {classified} का {share} है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>On training held out from learning, {share:.1%} of {pixels:,} pixels were rightly called forest or not.</source>
<translation>जाँच के लिए अलग रखे नमूनों के {pixels:,} पिक्सेल में से {share:.1%} की वन या गैर-वन के रूप में सही पहचान हुई।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Counted as forest: {forest}. Counted as other land: {other}.</source>
<translation>वन में गिने गए: {forest}। अन्य भूमि में गिने गए: {other}।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>{count} training feature looks mislabelled. The report lists it.</source>
<translation>{count} नमूने की श्रेणी गलत लगती है। वह रिपोर्ट में दिया गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>{count} training features look mislabelled. The report lists them.</source>
<translation>{count} नमूनों की श्रेणी गलत लगती है। उनकी सूची रिपोर्ट में है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Forest map</source>
<translation>वन नक्शा</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>left out</source>
<translation>छोड़ा गया</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>not known</source>
<translation>पता नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Scene</source>
<translation>सीन</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Training pixels</source>
<translation>नमूना पिक्सेल</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Held-out accuracy</source>
<translation>जाँच में सटीकता</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Forest area</source>
<translation>वन क्षेत्रफल</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Forest share</source>
<translation>वन का हिस्सा</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Cloud and shadow</source>
<translation>बादल और छाया</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Masked in all</source>
<translation>कुल हटाया गया</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Each scene has its own classifier. Where scenes overlap, the most accurate clear one is used.</source>
<translation>हर सीन का वर्गीकरण अलग से सीखा जाता है। जहाँ कई सीन एक ही जगह पर हैं, वहाँ सबसे सटीक साफ़ सीन लिया जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Forest share is of the classified ground, and cloud and shadow of the imaged ground; they are known only in Landsat and Sentinel-2 products. Masked in all adds fill and nodata, and is a share of the scene's whole rectangle.</source>
<translation>वन का हिस्सा वर्गीकृत भूमि में से है, और बादल व छाया का हिस्सा चित्र में आई भूमि में से; ये केवल Landsat और Sentinel-2 उत्पादों में पता होते हैं। "कुल हटाया गया" में खाली किनारे (fill) और nodata भी जुड़े हैं, और यह सीन के पूरे आयत का हिस्सा है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Scenes</source>
<translation>सीन</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Whole polygons or points were held out in turn, and classified by what was learnt from the others.</source>
<translation>पूरे पॉलीगॉन या बिंदु बारी-बारी से जाँच के लिए अलग रखे गए, और बाकी से जो सीखा गया उससे उनका वर्गीकरण हुआ।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Rows are what you drew, and columns are what was found, in pixels.</source>
<translation>पंक्तियों में वह है जो आपने बनाया, और कॉलम में वह जो पहचाना गया। संख्याएँ पिक्सेल में हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Training is usually drawn on plain cases, so expect the map to be less accurate at forest edges.</source>
<translation>नमूने आम तौर पर साफ़ पहचान वाली जगहों पर बनते हैं, इसलिए वन के किनारों पर नक्शा कम सटीक होगा।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Forest</source>
<translation>वन</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Other land</source>
<translation>अन्य भूमि</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>By class. Mixing two forest classes, or two others, does no harm to the map.</source>
<translation>श्रेणीवार। वन की दो श्रेणियों, या दो अन्य श्रेणियों, के आपस में मिल जाने से नक्शे पर असर नहीं पड़ता।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Confusion matrix</source>
<translation>सही-गलत पहचान की तालिका</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Right when found</source>
<translation>पहचाने गए में से सही</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Drawn as</source>
<translation>दी गई श्रेणी</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Right when drawn</source>
<translation>बनाए गए में से सही</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Training that looks mislabelled</source>
<translation>नमूने जिनकी श्रेणी गलत लगती है</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>None: when held out, every feature mostly kept its side.</source>
<translation>कोई नहीं: जाँच में हर फ़ीचर का अधिकतर भाग अपनी ही ओर (वन या गैर-वन) रहा।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>When held out, most of each of these features fell on the other side of the forest line.</source>
<translation>जाँच में इनमें से हर फ़ीचर का अधिकतर भाग उलटा निकला: वन की जगह गैर-वन, या गैर-वन की जगह वन।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Find it with Select by Expression, such as $id = {id}, and look at it over the image. Mend its class if that is wrong. If it is right, draw more land like it.</source>
<translation>उसे Select by Expression से खोजें, जैसे $id = {id}, और चित्र के ऊपर देखें। श्रेणी गलत हो तो सुधारें। सही हो तो वैसी भूमि के और नमूने बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Feature id</source>
<translation>फ़ीचर id</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Looks like</source>
<translation>किस जैसा दिखता है</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>Pixels</source>
<translation>पिक्सेल</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>On the other side</source>
<translation>उलटा निकला भाग</translation>
</message>
<message>
<location filename="../gang_predictor/forest/report.py" />
<source>These are the clearest {shown} of {all:,}.</source>
<translation>ये {all:,} में से सबसे स्पष्ट {shown} हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/scenes.py" />
<source>The image "{name}" has only one band. Give the folder of a Landsat or Sentinel-2 download as "Folder of Landsat or Sentinel-2 products" (PRODUCTS), or join the bands with Raster &gt; Miscellaneous &gt; Build Virtual Raster, each "into a separate band".</source>
<translation>चित्र "{name}" में केवल एक बैंड है। Landsat या Sentinel-2 डाउनलोड का फ़ोल्डर "Landsat या Sentinel-2 उत्पादों का फ़ोल्डर" (PRODUCTS) में दें, या Raster &gt; Miscellaneous &gt; Build Virtual Raster से बैंड जोड़ें, हर एक को अलग बैंड में ("into a separate band")।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/scenes.py" />
<source>The file {file} does not cover the same pixels as {other}. Use the product as it was downloaded.</source>
<translation>फ़ाइल {file} के पिक्सेल {other} के पिक्सेल से मेल नहीं खाते। उत्पाद को वैसा ही दें जैसा डाउनलोड हुआ था।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/sentinel.py" />
<source>The product {name} is of Level 1C, which has no cloud classes, and is left out. Download its Level 2A.</source>
<translation>उत्पाद {name} Level 1C का है, जिसमें बादल के वर्ग नहीं होते, इसलिए वह छोड़ दिया गया है। उसका Level 2A डाउनलोड करें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/styles.py" />
<source>{low:.0%} to {high:.0%} forest</source>
<translation>{low:.0%} से {high:.0%} वन</translation>
</message>
<message>
<location filename="../gang_predictor/forest/styles.py" />
<source>Farmland</source>
<translation>खेत</translation>
</message>
<message>
<location filename="../gang_predictor/forest/styles.py" />
<source>Scrub or grass</source>
<translation>झाड़ी या घास</translation>
</message>
<message>
<location filename="../gang_predictor/forest/styles.py" />
<source>Bare ground</source>
<translation>खाली ज़मीन</translation>
</message>
<message>
<location filename="../gang_predictor/forest/styles.py" />
<source>Built-up</source>
<translation>आबादी</translation>
</message>
<message>
<location filename="../gang_predictor/forest/styles.py" />
<source>Water</source>
<translation>पानी</translation>
</message>
<message>
<location filename="../gang_predictor/forest/styles.py" />
<source>Any other class</source>
<translation>कोई अन्य श्रेणी</translation>
</message>
<message>
<location filename="../gang_predictor/forest/training.py" />
<source>The training layer "{name}" has no field "{field}". Choose one of these as "Class field" (CLASS_FIELD): {fields}.</source>
<translation>नमूना लेयर "{name}" में "{field}" नाम का फ़ील्ड नहीं है। "श्रेणी का फ़ील्ड" (CLASS_FIELD) में इनमें से एक चुनें: {fields}।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/training.py" />
<source>The training layer "{name}" has no polygon or point. Draw some on forest and on other land, and check the layer's selection and filter.</source>
<translation>नमूना लेयर "{name}" में कोई पॉलीगॉन या बिंदु नहीं है। वन और अन्य भूमि पर कुछ नमूने बनाएँ, और लेयर का चयन व फ़िल्टर जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/training.py" />
<source>In the training layer "{name}", the field "{field}" is empty for the features with these ids: {ids}. Give each a class, or delete it.</source>
<translation>नमूना लेयर "{name}" में इन id वाले फ़ीचर का फ़ील्ड "{field}" खाली है: {ids}। हर एक को श्रेणी दें, या उसे मिटा दें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/views.py" />
<source>The scene "{scene}" has the bands {bands} as red, green and blue.</source>
<translation>सीन "{scene}" में बैंड {bands} लाल, हरे और नीले रंग में दिखाए गए हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/views.py" />
<source>View of {scene}</source>
<translation>{scene} का दृश्य</translation>
</message>
<message>
<location filename="../gang_predictor/forest/views.py" />
<source>"{view}" is only a view, so its scene "{scene}" is read instead.</source>
<translation>"{view}" केवल एक दृश्य है, इसलिए उसकी जगह उसका सीन "{scene}" पढ़ा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/views.py" />
<source>"{view}" seems to be a view for drawing on, with three bands and no cloud mask. Choose its scene instead, which gives a more accurate map.</source>
<translation>लगता है कि "{view}" पॉलीगॉन बनाने के लिए एक दृश्य है, जिसमें तीन बैंड हैं और बादल मास्क नहीं है। इसकी जगह इसका सीन चुनें, जिससे अधिक सटीक नक्शा बनता है।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/views.py" />
<source>"{view}" is only a view, and its scene cannot be found. Choose the scene itself.</source>
<translation>"{view}" केवल एक दृश्य है, और उसका सीन नहीं मिला। सीन को ही चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/views.py" />
<source>For the scene "{scene}", "Bands to show" (BANDS) must be three numbers from 1 to {count}, such as 4,3,2.</source>
<translation>सीन "{scene}" के लिए "दिखाए जाने वाले बैंड" (BANDS) में 1 से {count} तक की तीन संख्याएँ होनी चाहिए, जैसे 4,3,2।</translation>
</message>
<message>
<location filename="../gang_predictor/forest/views.py" />
<source>Cannot tell which bands of "{scene}" are {bands}. Enter their three numbers as "Bands to show" (BANDS), among the advanced parameters.</source>
<translation>पता नहीं चलता कि "{scene}" के कौन-से बैंड {bands} हैं। Advanced Parameters में "दिखाए जाने वाले बैंड" (BANDS) में उनके तीन नंबर लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/crs.py" />
<source>The layer "{layer}" has no coordinate system (CRS), so its positions mean nothing yet. Right-click it, choose Layer CRS &gt; Set Layer CRS, and run again.</source>
<translation>लेयर "{layer}" की कोई निर्देशांक प्रणाली (CRS) नहीं है, इसलिए अभी उसकी लोकेशन का कोई अर्थ नहीं है। उस पर राइट-क्लिक करें, Layer CRS &gt; Set Layer CRS चुनें, और दोबारा चलाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/crs.py" />
<source>Leave CRS empty to get the right UTM zone, or choose a CRS made for this region.</source>
<translation>सही UTM ज़ोन पाने के लिए CRS खाली छोड़ें, या इस इलाके के लिए बना CRS चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/crs.py" />
<source>The CRS {crs} is in degrees, not kilometres.</source>
<translation>CRS {crs} डिग्री में है, किलोमीटर में नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/crs.py" />
<source>The CRS {crs} does not cover this region.</source>
<translation>CRS {crs} इस इलाके के लिए नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/crs.py" />
<source>The CRS {crs} bends areas or distances here by {error:.1%}, and the limit is {limit:.0%}.</source>
<translation>CRS {crs} से यहाँ क्षेत्रफल या दूरी में {error:.1%} का अंतर आता है, जबकि सीमा {limit:.0%} है।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/files.py" />
<source>Cannot write {path}: {reason}. Close any program that has it open, remove it from the QGIS project, check that the disk has room, or choose another place.</source>
<translation>{path} को सहेजा नहीं जा सका: {reason}। जिस प्रोग्राम में यह खुला है उसे बंद करें, इसे QGIS प्रोजेक्ट से हटाएँ, डिस्क में जगह जाँचें, या कोई और जगह चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/html.py" />
<source>Made with Gang Predictor {version}.</source>
<translation>Gang Predictor {version} से बनाया गया।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/layers.py" />
<source>"{name}" is locked by another program, or you may not read it. Close that program, or wait until it has saved, and try again.</source>
<translation>"{name}" को किसी दूसरे प्रोग्राम ने लॉक कर रखा है, या आपको इसे पढ़ने की अनुमति नहीं है। वह प्रोग्राम बंद करें, या उसके सहेज लेने तक रुकें, और फिर कोशिश करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/layers.py" />
<source>"{name}" is damaged or cut short, and cannot be read to its end. Nothing of it was used. Copy it again, or go back to an earlier copy.</source>
<translation>"{name}" खराब या अधूरी है, और अंत तक पढ़ी नहीं जा सकती। इसका कुछ भी उपयोग नहीं हुआ। इसे दोबारा कॉपी करें, या कोई पिछली प्रति लें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/layers.py" />
<source>The raster "{name}" is not a file. Export it as a GeoTIFF, and use that.</source>
<translation>रास्टर "{name}" कोई फ़ाइल नहीं है। उसे GeoTIFF में एक्सपोर्ट करें, और वही फ़ाइल दें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/loaded_files.py" />
<source>The layer "{name}" is being edited, and this run would replace its file. Save your edits and switch editing off, or choose another file.</source>
<translation>लेयर "{name}" में संपादन चालू है, और यह काम उसकी फ़ाइल बदल देगा। अपने बदलाव सहेजकर संपादन बंद करें, या दूसरी फ़ाइल चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/rasters.py" />
<source>Cannot read the raster "{name}": {reason}. It may be damaged or cut short; copy or make it again.</source>
<translation>रास्टर "{name}" पढ़ा नहीं जा सका: {reason}। वह खराब या अधूरा हो सकता है; उसे दोबारा कॉपी करें या बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/stage.py" />
<source>The folder {folder} holds a mix of two runs, as a file could not be put back. Do not use it. The earlier files are safe in {kept}. Close any program that has a file there open, check that the disk has room, and run again.</source>
<translation>एक फ़ाइल वापस नहीं रखी जा सकी, इसलिए फ़ोल्डर {folder} में दो बार के परिणाम मिले हुए हैं। इसका उपयोग न करें। पहले की फ़ाइलें {kept} में सुरक्षित हैं। जिस प्रोग्राम में वहाँ की कोई फ़ाइल खुली हो उसे बंद करें, देखें कि डिस्क में जगह है, और फिर से चलाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/stage.py" />
<source>Some earlier files could not be put back. They are kept in {kept}.</source>
<translation>पहले की कुछ फ़ाइलें वापस नहीं रखी जा सकीं। वे {kept} में रखी हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/stage.py" />
<source>A run into {folder} was cut off. What it left half done has been cleared away.</source>
<translation>{folder} में लिखते समय एक काम बीच में कट गया था। उसका अधूरा छोड़ा काम हटा दिया गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/staged_files.py" />
<source>Another run is writing into {folder}. Let it finish, or choose another folder.</source>
<translation>{folder} में एक और काम लिख रहा है। उसे पूरा होने दें, या दूसरा फ़ोल्डर चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/study_area.py" />
<source>The study area "{name}" has no polygon. Check its selection and filter, or leave it out.</source>
<translation>अध्ययन क्षेत्र "{name}" में कोई पॉलीगॉन नहीं है। उसका चयन और फ़िल्टर जाँचें, या उसे न दें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/study_area.py" />
<source>The study area "{name}" does not lie on the Earth. Check the CRS set for its layer.</source>
<translation>अध्ययन क्षेत्र "{name}" पृथ्वी पर कहीं नहीं पड़ता। उसकी लेयर का CRS जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/study_area.py" />
<source>The study area "{name}" lies too far from the data. Check the CRS set for its layer.</source>
<translation>अध्ययन क्षेत्र "{name}" डेटा से बहुत दूर है। उसकी लेयर का CRS जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/gis/study_area.py" />
<source>The study area "{name}" is smaller than one cell of {cell:g} km. Choose a larger area or a smaller "Cell size (km)" (CELL_KM).</source>
<translation>अध्ययन क्षेत्र "{name}" {cell:g} किमी के एक सेल से भी छोटा है। बड़ा क्षेत्र चुनें, या "सेल का आकार (किमी)" (CELL_KM) घटाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/background.py" />
<source>The forecast met an unforeseen fault. See View &gt; Panels &gt; Log Messages.</source>
<translation>पूर्वानुमान में अप्रत्याशित गड़बड़ी हुई। View &gt; Panels &gt; Log Messages देखें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/background.py" />
<source>Cancelled.</source>
<translation>रद्द किया गया।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Every gang's sheets, for the day above</source>
<translation>ऊपर चुने दिन के लिए हर गिरोह की शीट</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Make the briefing</source>
<translation>ब्रीफ़िंग बनाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>A folder for each jurisdiction, with only what concerns it and nothing that depends on a tip</source>
<translation>हर क्षेत्राधिकार का एक फ़ोल्डर, जिसमें केवल उसके काम की बातें हैं और गुप्त सूचना पर निर्भर कुछ भी नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>With packs</source>
<translation>पैक के साथ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Briefing</source>
<translation>ब्रीफ़िंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Office PDF</source>
<translation>कार्यालय PDF</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Made with the tips</source>
<translation>गुप्त सूचनाओं के साथ बनी</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Field PDF</source>
<translation>फ़ील्ड PDF</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Made without tips</source>
<translation>गुप्त सूचनाओं के बिना बनी</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Orders</source>
<translation>आदेश</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>A briefing has orders when the plan has parties</source>
<translation>योजना में दल हों, तभी ब्रीफ़िंग में आदेश होते हैं</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Folder of the packs</source>
<translation>पैकों का फ़ोल्डर</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>Ready, in the folder {name}.</source>
<translation>तैयार है, फ़ोल्डर {name} में।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>The briefing failed. The Morning page says why.</source>
<translation>ब्रीफ़िंग नहीं बन सकी। कारण "सुबह" पृष्ठ पर है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>The briefing failed. Tick "With tips" to see why.</source>
<translation>ब्रीफ़िंग नहीं बन सकी। कारण देखने के लिए "गुप्त सूचनाओं के साथ" पर टिक करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/box.py" />
<source>The inputs have changed. Make the briefing again.</source>
<translation>इनपुट बदल गए हैं। ब्रीफ़िंग फिर से बनाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/briefings.py" />
<source>{path} has been moved or deleted.</source>
<translation>{path} को हटाया या मिटाया जा चुका है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/dialog.py" />
<source>Turn on Processing under Plugins &gt; Manage and Install Plugins.</source>
<translation>Plugins &gt; Manage and Install Plugins में Processing चालू करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/dialog.py" />
<source>Remember</source>
<translation>याद रखें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/dialog.py" />
<source>Keeps these settings for the panel, without a run</source>
<translation>बिना चलाए इन सेटिंग को पैनल के लिए रखता है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/dialog.py" />
<source>Gone from the project or the disk, so choose again: {inputs}.</source>
<translation>प्रोजेक्ट या डिस्क में अब नहीं है, इसलिए फिर से चुनें: {inputs}</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/ready_message.py" />
<source>{count} warning</source>
<translation>{count} चेतावनी</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/ready_message.py" />
<source>{count} warnings</source>
<translation>{count} चेतावनियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/ready_message.py" />
<source>Ready. Patrols get the field PDF only.</source>
<translation>तैयार है। गश्ती दलों को केवल फ़ील्ड PDF दें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/ready_message.py" />
<source>The briefing is ready.</source>
<translation>ब्रीफ़िंग तैयार है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/ready_message.py" />
<source>Open the PDF</source>
<translation>PDF खोलें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/ready_message.py" />
<source>Warnings</source>
<translation>चेतावनियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/review_box.py" />
<source>Were we right, and where did patrols go? For another period, use the review in the Processing Toolbox.</source>
<translation>क्या हम सही थे, और गश्त कहाँ गई? दूसरी अवधि के लिए Processing Toolbox में समीक्षा चलाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/review_box.py" />
<source>Review the last three months</source>
<translation>पिछले तीन महीनों की समीक्षा</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/review_box.py" />
<source>Review</source>
<translation>समीक्षा</translation>
</message>
<message>
<location filename="../gang_predictor/gui/briefing/review_box.py" />
<source>Saved beside the project, as {name}.</source>
<translation>प्रोजेक्ट के पास {name} नाम से सहेजी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/caption.py" />
<source>without tips</source>
<translation>गुप्त सूचनाओं के बिना</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/caption.py" />
<source>with tips: office only</source>
<translation>गुप्त सूचनाओं के साथ: केवल कार्यालय के लिए</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/caption.py" />
<source>with tips, but none shapes it</source>
<translation>गुप्त सूचनाओं के साथ, पर किसी का असर नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/caption.py" />
<source>as issued</source>
<translation>जैसा जारी हुआ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/caption.py" />
<source>Zone 1 ({area}): probability {inside}. Outside all zones: {outside}.</source>
<translation>ज़ोन 1 ({area}): संभावना {inside}, सभी ज़ोन के बाहर: {outside}</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/caption.py" />
<source>Seen next on {date}, in sector {letter}.</source>
<translation>अगली बार {date} को सेक्टर {letter} में दिखा।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/caption.py" />
<source>Seen next on {date}, in zone {number} but in no sector.</source>
<translation>अगली बार {date} को ज़ोन {number} में दिखा, पर किसी सेक्टर में नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/caption.py" />
<source>Seen next on {date}, outside the zones.</source>
<translation>अगली बार {date} को ज़ोन के बाहर दिखा।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/forecast_view.py" />
<source>Forecasting. This map is out of date.</source>
<translation>पूर्वानुमान बन रहा है। यह नक्शा पुराना है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/forecast_view.py" />
<source>Forecasting…</source>
<translation>पूर्वानुमान बन रहा है…</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/forecast_view.py" />
<source>No forecast is shown. The panel says why.</source>
<translation>कोई पूर्वानुमान नहीं दिख रहा। कारण पैनल में है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/ground_layers.py" />
<source>Camps (panel)</source>
<translation>कैंप (पैनल)</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/ground_layers.py" />
<source>Villages (panel)</source>
<translation>गाँव (पैनल)</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/ground_layers.py" />
<source>Jurisdictions (panel)</source>
<translation>क्षेत्राधिकार (पैनल)</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/ground_layers.py" />
<source>Places (drawn by the panel)</source>
<translation>स्थान (पैनल बनाता है)</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/ground_layers.py" />
<source>Forest density (panel)</source>
<translation>वन घनत्व (पैनल)</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_layers.py" />
<source>Its sightings</source>
<translation>इसकी साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_layers.py" />
<source>Squares of live tips</source>
<translation>सक्रिय गुप्त सूचनाओं के वर्ग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_layers.py" />
<source>Sectors</source>
<translation>सेक्टर</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_layers.py" />
<source>Zones</source>
<translation>ज़ोन</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_layers.py" />
<source>Forecast (drawn by the panel)</source>
<translation>पूर्वानुमान (पैनल बनाता है)</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_styles.py" />
<source>Zone {number}</source>
<translation>ज़ोन {number}</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_styles.py" />
<source>On screen only</source>
<translation>केवल स्क्रीन पर</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_styles.py" />
<source>Ordered</source>
<translation>आदेशित</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_styles.py" />
<source>Pinned</source>
<translation>पिन की गई</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_styles.py" />
<source>Barred</source>
<translation>वर्जित</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_styles.py" />
<source>Chosen</source>
<translation>चुनी हुई</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_styles.py" />
<source>Seen next</source>
<translation>अगली साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_styles.py" />
<source>Last sighting</source>
<translation>अंतिम साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/canvas/live_styles.py" />
<source>Earlier sighting</source>
<translation>पहले की साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/controller.py" />
<source>This project has no briefing yet.</source>
<translation>इस प्रोजेक्ट की अभी कोई ब्रीफ़िंग नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/controller.py" />
<source>There is no last good copy of the entries beside the project.</source>
<translation>प्रोजेक्ट के पास प्रविष्टियों की कोई पिछली सही प्रति नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/controller.py" />
<source>Save the project first: its files are kept beside it.</source>
<translation>पहले प्रोजेक्ट सहेजें: इसकी फ़ाइलें इसी के पास रखी जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/date_box.py" />
<source>Calendar</source>
<translation>कैलेंडर</translation>
</message>
<message>
<location filename="../gang_predictor/gui/date_box.py" />
<source>The date is in the future.</source>
<translation>यह तारीख भविष्य की है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Result</source>
<translation>नतीजा</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Save</source>
<translation>सहेजें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Place</source>
<translation>स्थान</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>How</source>
<translation>कैसे</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Cancel</source>
<translation>रद्द करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>New tip</source>
<translation>नई गुप्त सूचना</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>New sighting</source>
<translation>नई साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Correct the entry</source>
<translation>प्रविष्टि सुधारें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Save with no grade</source>
<translation>बिना ग्रेड सहेजें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Completely reliable</source>
<translation>पूरी तरह विश्वसनीय</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Usually reliable</source>
<translation>आम तौर पर विश्वसनीय</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Fairly reliable</source>
<translation>कुछ हद तक विश्वसनीय</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Not usually reliable</source>
<translation>आम तौर पर विश्वसनीय नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Unreliable</source>
<translation>अविश्वसनीय</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Cannot be judged</source>
<translation>आकलन संभव नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Save with a grade (A best, E worst, F unknown):</source>
<translation>ग्रेड के साथ सहेजें (A सबसे अच्छा, E सबसे कमज़ोर, F अज्ञात):</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>patrol</source>
<translation>गश्त</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>informer</source>
<translation>मुखबिर</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>encounter</source>
<translation>मुठभेड़</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>drone</source>
<translation>ड्रोन</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Choose the gang, or type a new one's name.</source>
<translation>गिरोह चुनें, या नए गिरोह का नाम लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>No gang called "{gang}" has been seen. Is it a new one?</source>
<translation>"{gang}" नाम का कोई गिरोह नहीं दिखा है। क्या यह नया है?</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>A tip counts only once its gang has a sighting.</source>
<translation>गुप्त सूचना तभी गिनी जाती है जब उसके गिरोह की कोई साइटिंग हो।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>No, I meant {gang}</source>
<translation>नहीं, मेरा मतलब {gang} था</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>Yes, a new gang</source>
<translation>हाँ, नया गिरोह</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>It is right: save it</source>
<translation>सही है: सहेजें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/form.py" />
<source>(any gang)</source>
<translation>(कोई भी गिरोह)</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>Rename</source>
<translation>नाम बदलें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>Merge</source>
<translation>विलय करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>Split</source>
<translation>अलग करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>End</source>
<translation>समाप्त करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>Its sightings and tips count under either name.</source>
<translation>इसकी साइटिंग और गुप्त सूचनाएँ दोनों में से किसी भी नाम से गिनी जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>New name</source>
<translation>नया नाम</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>All its sightings and tips count as the other gang's.</source>
<translation>इसकी सभी साइटिंग और गुप्त सूचनाएँ दूसरे गिरोह की गिनी जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>It joins</source>
<translation>किसमें मिला</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>Its earlier sightings count for both.</source>
<translation>इसकी पहले की साइटिंग दोनों के लिए गिनी जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>Name of the splinter</source>
<translation>अलग हुए गुट का नाम</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>Split on</source>
<translation>अलग होने की तारीख</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>From this day it gets no map and no orders.</source>
<translation>इस दिन से इसका न नक्शा बनेगा, न आदेश।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>Ended</source>
<translation>समाप्ति की तारीख</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/gang_changes.py" />
<source>To undo it, delete it from the list of entries.</source>
<translation>इसे वापस लेने के लिए प्रविष्टियों की सूची से मिटा दें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>What</source>
<translation>क्या</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>Position</source>
<translation>लोकेशन</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>Recent records and entries</source>
<translation>हाल के रिकॉर्ड और प्रविष्टियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>Sightings, tips and patrols appear here</source>
<translation>साइटिंग, गुप्त सूचनाएँ और गश्त यहाँ दिखेंगी</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>Correct or move</source>
<translation>सुधारें या खिसकाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>Delete</source>
<translation>मिटाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>Copy for Excel</source>
<translation>Excel के लिए कॉपी करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>These rows belong to different registers. Copy one kind at a time.</source>
<translation>ये पंक्तियाँ अलग-अलग रजिस्टरों की हैं। एक बार में एक ही प्रकार की कॉपी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>{count} row is copied. Paste it into Excel.</source>
<translation>{count} पंक्ति कॉपी हुई। इसे Excel में पेस्ट करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>{count} rows are copied. Paste them into Excel.</source>
<translation>{count} पंक्तियाँ कॉपी हुईं। इन्हें Excel में पेस्ट करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>The columns are your register's.</source>
<translation>कॉलम आपके रजिस्टर वाले ही हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>Check the columns against your register's.</source>
<translation>कॉलम अपने रजिस्टर से मिला लें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>Entered in the panel</source>
<translation>पैनल में दर्ज की गई</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/page.py" />
<source>From the register: mend it there</source>
<translation>रजिस्टर से है: वहीं सुधारें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_box.py" />
<source>Places of that name</source>
<translation>इस नाम के स्थान</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_box.py" />
<source>Several places have this name. Choose one from the list.</source>
<translation>इस नाम के कई स्थान हैं। सूची से एक चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_box.py" />
<source>No camp or village has this name. If you meant one of these, choose it.</source>
<translation>इस नाम का कोई कैंप या गाँव नहीं है। यदि आपका मतलब इनमें से कोई था, तो उसे चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_box.py" />
<source>This is no position, and names no camp or village of the set-up. Try "5 km north-east of" and a name.</source>
<translation>यह न लोकेशन है, न इनपुट के किसी कैंप या गाँव का नाम। नाम के बाद "से 5 किमी उत्तर-पूर्व" लिखकर देखें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_box.py" />
<source>The map has no CRS here. Paste the position instead.</source>
<translation>यहाँ नक्शे का कोई CRS नहीं है। इसके बजाय लोकेशन पेस्ट करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_box.py" />
<source>camp</source>
<translation>कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_box.py" />
<source>village</source>
<translation>गाँव</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_box.py" />
<source>{km:.0f} km {direction} of {camp}</source>
<translation>{camp} से {km:.0f} किमी {direction} में</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_box.py" />
<source>Click the map, or type a position or a name</source>
<translation>नक्शे पर क्लिक करें, या लोकेशन या नाम लिखें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/place_names.py" />
<source>Give both a distance, of at most {km} km, and a direction, as in "5 km north-east of {name}".</source>
<translation>दूरी (अधिकतम {km} किमी) और दिशा दोनों दें, जैसे "{name} से 5 किमी उत्तर-पूर्व"।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/store.py" />
<source>Save the project first: entries are kept in a file beside it.</source>
<translation>पहले प्रोजेक्ट सहेजें: प्रविष्टियाँ इसी के पास एक फ़ाइल में रखी जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/store.py" />
<source>This place is {km:,.0f} km from where {gang} was seen on {date}.</source>
<translation>{date} को {gang} जहाँ दिखा था, यह स्थान वहाँ से {km:,.0f} किमी दूर है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/store.py" />
<source>This place is {km:,.0f} km from every sighting.</source>
<translation>यह स्थान हर साइटिंग से कम से कम {km:,.0f} किमी दूर है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/wording.py" />
<source>Found nothing</source>
<translation>कुछ नहीं मिला</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/wording.py" />
<source>Did not go</source>
<translation>नहीं गए</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/wording.py" />
<source>Made a sighting</source>
<translation>साइटिंग हुई</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/wording.py" />
<source>{gang} is now called {other}</source>
<translation>{gang} का नाम अब {other} है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/wording.py" />
<source>{gang} has joined {other}</source>
<translation>{gang}, {other} में मिल गया है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/wording.py" />
<source>{other} has split from {gang}</source>
<translation>{other}, {gang} से अलग हुआ है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/wording.py" />
<source>{gang} has ended</source>
<translation>{gang} समाप्त हो गया है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/wording.py" />
<source>tip</source>
<translation>गुप्त सूचना</translation>
</message>
<message>
<location filename="../gang_predictor/gui/entries/wording.py" />
<source>sighting</source>
<translation>साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/forecasting/forecast_task.py" />
<source>Forecast</source>
<translation>पूर्वानुमान</translation>
</message>
<message>
<location filename="../gang_predictor/gui/forecasting/shown_forecast.py" />
<source>What was seen next is not shown, as a later row is bad. Go to today to see which.</source>
<translation>अगली साइटिंग नहीं दिखाई गई, क्योंकि बाद की कोई पंक्ति ख़राब है। कौन सी, यह देखने के लिए आज के दिन पर जाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/menu.py" />
<source>Everything here is invented, and is deleted when QGIS closes.</source>
<translation>यहाँ सब कुछ काल्पनिक है, और QGIS बंद होने पर मिट जाएगा।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/menu.py" />
<source>Gang Predictor panel</source>
<translation>Gang Predictor पैनल</translation>
</message>
<message>
<location filename="../gang_predictor/gui/menu.py" />
<source>Morning briefing</source>
<translation>सुबह की ब्रीफ़िंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/menu.py" />
<source>Open the example district</source>
<translation>उदाहरण ज़िला खोलें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/menu.py" />
<source>Help</source>
<translation>सहायता</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/day_bar.py" />
<source>Day of the forecast</source>
<translation>पूर्वानुमान का दिन</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/day_bar.py" />
<source>The day before</source>
<translation>पिछला दिन</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/day_bar.py" />
<source>The day after</source>
<translation>अगला दिन</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/day_bar.py" />
<source>Today</source>
<translation>आज</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/file_rows.py" />
<source>Mend it in the file and save that. The panel follows.</source>
<translation>इसे फ़ाइल में सुधारकर सहेजें। पैनल अपने आप बदल जाएगा।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/file_rows.py" />
<source>Mend it in the file, save that, and then close this window. Until then QGIS lets go of the file.</source>
<translation>इसे फ़ाइल में सुधारें, फ़ाइल सहेजें, फिर यह विंडो बंद करें। तब तक QGIS फ़ाइल को छोड़े रखता है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/file_rows.py" />
<source>Open the file</source>
<translation>फ़ाइल खोलें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/file_rows.py" />
<source>Close</source>
<translation>बंद करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>Gangs</source>
<translation>गिरोह</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>Last seen</source>
<translation>अंतिम साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>Live tips</source>
<translation>सक्रिय गुप्त सूचनाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>The leading sector and its probability</source>
<translation>प्रमुख सेक्टर और उसकी संभावना</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>No gang yet.</source>
<translation>अभी कोई गिरोह नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>If the register is new, add its first sighting.</source>
<translation>रजिस्टर नया है तो उसकी पहली साइटिंग जोड़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>{count} day ago</source>
<translation>{count} दिन पहले</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>{count} days ago</source>
<translation>{count} दिन पहले</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>today</source>
<translation>आज</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>Area</source>
<translation>क्षेत्रफल</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>Where</source>
<translation>कहाँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/lists.py" />
<source>{km:.0f} km from {camp}</source>
<translation>{camp} से {km:.0f} किमी</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>Why</source>
<translation>क्यों</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>Go back to the last good copy</source>
<translation>पिछली सही प्रति पर लौटें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>Undo the last entry</source>
<translation>पिछली प्रविष्टि वापस लें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>Add a sighting</source>
<translation>साइटिंग जोड़ें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>Add a tip</source>
<translation>गुप्त सूचना जोड़ें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>Rename, merge, split or end the gang</source>
<translation>गिरोह का नाम बदलें, या उसे विलय, अलग या समाप्त करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>{count} order awaits its report</source>
<translation>{count} आदेश की रिपोर्ट बाकी है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>{count} orders await their reports</source>
<translation>{count} आदेशों की रिपोर्ट बाकी है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>What puts sector {letter} there:</source>
<translation>सेक्टर {letter} वहाँ होने के कारण:</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>This briefing did not record why.</source>
<translation>इस ब्रीफ़िंग में कारण दर्ज नहीं हुआ।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/page.py" />
<source>Go back to the last good copy of your entries? The damaged file is kept beside it.</source>
<translation>अपनी प्रविष्टियों की पिछली सही प्रति पर लौटें? खराब फ़ाइल उसके पास रखी रहेगी।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/warning_list.py" />
<source>Warnings appear here</source>
<translation>चेतावनियाँ यहाँ दिखेंगी</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/warning_list.py" />
<source>Click to go to the row or the place</source>
<translation>पंक्ति या स्थान पर जाने के लिए क्लिक करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/warning_list.py" />
<source>Tick it as seen, and it stays away until its rows change</source>
<translation>देख लेने पर टिक करें; जब तक इसकी पंक्तियाँ न बदलें, यह नहीं दिखेगी</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/warning_list.py" />
<source>{count} warning is marked as seen</source>
<translation>{count} चेतावनी देखी जा चुकी है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/morning/warning_list.py" />
<source>{count} warnings are marked as seen</source>
<translation>{count} चेतावनियाँ देखी जा चुकी हैं</translation>
</message>
<message>
<location filename="../gang_predictor/gui/panel.py" />
<source>The drive of {path} does not answer. The panel waits, and goes on when it does.</source>
<translation>{path} की ड्राइव जवाब नहीं दे रही। पैनल रुका है, और जवाब मिलते ही आगे बढ़ेगा।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Parties</source>
<translation>दल</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Party</source>
<translation>दल</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Holds</source>
<translation>कुल संभावना</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>The sum of all gangs' probabilities in the beat</source>
<translation>बीट में सभी गिरोहों की संभावनाओं का जोड़</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Pin</source>
<translation>पिन करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>This beat must be ordered</source>
<translation>इस बीट का आदेश देना ही है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Bar</source>
<translation>वर्जित करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>This beat must not be ordered</source>
<translation>इस बीट का आदेश नहीं देना है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Plan PDF</source>
<translation>योजना PDF</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Camp warnings</source>
<translation>कैंप चेतावनियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Camp</source>
<translation>कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Warning</source>
<translation>चेतावनी</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Set by the column "Parties" of the camps</source>
<translation>कैंपों के "Parties" कॉलम से तय</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Planning…</source>
<translation>योजना बन रही है…</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Set the number of parties to get a plan.</source>
<translation>योजना पाने के लिए दलों की संख्या भरें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>No plan.</source>
<translation>कोई योजना नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>No beat is called "{name}". Click one on the map to see its name.</source>
<translation>"{name}" नाम की कोई बीट नहीं है। किसी बीट का नाम देखने के लिए नक्शे में उस पर क्लिक करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>Without tips. The orders that are printed use them, if there are any.</source>
<translation>गुप्त सूचनाओं के बिना। गुप्त सूचनाएँ हों, तो छपने वाले आदेशों में उनका उपयोग होता है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>To pin or bar a beat, or see why, click it here or on the map.</source>
<translation>किसी बीट को पिन या वर्जित करने, या कारण देखने के लिए उस पर यहाँ या नक्शे में क्लिक करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>No beat in reach</source>
<translation>पहुँच में कोई बीट नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>lot</source>
<translation>लॉटरी</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>pinned</source>
<translation>पिन की गई</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/page.py" />
<source>{reason}, on a tip</source>
<translation>{reason}, गुप्त सूचना पर</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/reports.py" />
<source>The rest found nothing</source>
<translation>बाकी को कुछ नहीं मिला</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/reports.py" />
<source>Reports on the orders of {date}</source>
<translation>{date} के आदेशों की रिपोर्ट</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/reports.py" />
<source>Tick what at least one party reported.</source>
<translation>कम से कम एक दल की रिपोर्ट पर टिक करें।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/shown_plan.py" />
<source>{gang}: {chance} in {beat}</source>
<translation>{gang}: {beat} में {chance}</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/shown_plan.py" />
<source>As it was issued.</source>
<translation>जैसी जारी हुई थी।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/plan/shown_plan.py" />
<source>Party {number}</source>
<translation>दल {number}</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/file_layers.py" />
<source>Which of its layers do you mean?</source>
<translation>आपका मतलब इसकी किस लेयर से है?</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/forest_offer.py" />
<source>Make the forest density</source>
<translation>वन घनत्व बनाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/forest_offer.py" />
<source>It can be made from "{name}".</source>
<translation>यह "{name}" से बन सकता है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/forest_offer.py" />
<source>Forest is 1</source>
<translation>वन का मान 1 है</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/forest_offer.py" />
<source>Other values…</source>
<translation>अन्य मान…</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/forest_offer.py" />
<source>Which land-cover map is it?</source>
<translation>यह भू-आवरण का कौन-सा नक्शा है?</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/forest_offer.py" />
<source>Values that are forest</source>
<translation>वन दर्शाने वाले मान</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/forest_offer.py" />
<source>Numbers and ranges, such as 1-5,8,9, or tree cover, such as 30-100%:</source>
<translation>संख्याएँ और रेंज, जैसे 1-5,8,9, या वृक्ष आवरण, जैसे 30-100%:</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/forest_offer.py" />
<source>Forest training</source>
<translation>वन के नमूने</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/forest_offer.py" />
<source>In the layer "Forest training", draw about ten polygons on forest and ten on other land, and save them. Then press the button again.</source>
<translation>लेयर "वन के नमूने" में लगभग दस पॉलीगॉन वन पर और दस अन्य भूमि पर बनाएँ, और उन्हें सहेजें। फिर बटन दोबारा दबाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/new_register.py" />
<source>Grade</source>
<translation>ग्रेड</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/new_register.py" />
<source>Name</source>
<translation>नाम</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>QGIS holds a loaded CSV open, and Excel then cannot save it. Ticked, its layer is taken out of the project, and the panel reads the file itself.</source>
<translation>QGIS लोड की हुई CSV को खुला रखता है, और तब Excel उसे सहेज नहीं पाता। टिक करने पर उसकी लेयर प्रोजेक्ट से हट जाती है, और पैनल सीधे फ़ाइल पढ़ता है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>Unload the CSV files, so that Excel can save them</source>
<translation>CSV फ़ाइलें अनलोड करें, ताकि Excel उन्हें सहेज सके</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>No register yet? Make an empty one</source>
<translation>अभी रजिस्टर नहीं है? खाली रजिस्टर बनाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>All settings…</source>
<translation>सभी सेटिंग…</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>Use these</source>
<translation>इन्हें लें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>Check which layer is which. Only the sightings are needed.</source>
<translation>जाँचें कि कौन-सी लेयर क्या है। केवल साइटिंग ज़रूरी हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>Choose a file</source>
<translation>फ़ाइल चुनें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>(none)</source>
<translation>(कोई नहीं)</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>The tips' layer is chosen twice, which would put tips on the field copy.</source>
<translation>गुप्त सूचनाओं की लेयर दो बार चुनी गई है, जिससे वे फ़ील्ड प्रति में पहुँच जाएँगी।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/setup/page.py" />
<source>Roads</source>
<translation>सड़कें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Morning</source>
<translation>सुबह</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Plan</source>
<translation>योजना</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Entries</source>
<translation>प्रविष्टियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Set up the inputs</source>
<translation>इनपुट तय करें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Folder of the briefings</source>
<translation>ब्रीफ़िंग का फ़ोल्डर</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Unticked, the panel and the map show nothing that depends on a tip. The briefing makes both copies.</source>
<translation>टिक हटाने पर पैनल और नक्शे में गुप्त सूचना पर निर्भर कुछ नहीं दिखता। ब्रीफ़िंग दोनों प्रतियाँ बनाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>With tips</source>
<translation>गुप्त सूचनाओं के साथ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>The map of that day's briefing. Unticked, the day is forecast again from today's registers.</source>
<translation>उस दिन की ब्रीफ़िंग का नक्शा। टिक हटाने पर उस दिन का पूर्वानुमान आज के रजिस्टरों से दोबारा बनता है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>As issued</source>
<translation>जैसा जारी हुआ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Forecast again</source>
<translation>फिर से पूर्वानुमान</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Saved: {entry}.</source>
<translation>सहेजी गई: {entry}</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Taken back: {entry}.</source>
<translation>वापस ली गई: {entry}</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Deleted: {entry}.</source>
<translation>मिटाई गई: {entry}</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Delete this for good: {entry}?</source>
<translation>इसे हमेशा के लिए मिटाएँ: {entry}?</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>{count} report is in the patrol log.</source>
<translation>{count} रिपोर्ट गश्त लॉग में दर्ज है।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>{count} reports are in the patrol log.</source>
<translation>{count} रिपोर्टें गश्त लॉग में दर्ज हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>The sighting in {beat}</source>
<translation>{beat} की साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>The forecast uses it only once you have saved its gang and its place.</source>
<translation>पूर्वानुमान में इसका उपयोग तभी होगा जब आप इसका गिरोह और स्थान सहेज देंगे।</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>The register now gives another place than the panel's entry, and the register's is used: {entry}. Drop the entry?</source>
<translation>रजिस्टर में अब पैनल की प्रविष्टि से अलग स्थान है, और रजिस्टर वाला लिया गया है: {entry}। प्रविष्टि हटा दें?</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Drop the entry</source>
<translation>प्रविष्टि हटाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>Keep it</source>
<translation>रहने दें</translation>
</message>
<message>
<location filename="../gang_predictor/gui/tabbed_pages.py" />
<source>{count} entries</source>
<translation>{count} प्रविष्टियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/gui/widgets.py" />
<source>Go back</source>
<translation>वापस जाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/beats.py" />
<source>The beats are: {names}.</source>
<translation>बीटें ये हैं: {names}।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/log.py" />
<source>{parameter}, {rows}: no beat has that name or holds that place, so it counts for no rest and no review.</source>
<translation>{parameter}, {rows}: न इस नाम की कोई बीट है, न यह स्थान किसी बीट में है, इसलिए इसे विराम या समीक्षा में नहीं गिना गया।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/morning.py" />
<source>Patrol plan. Parties: {parties}. Days: {days}. Orders: {orders}.</source>
<translation>गश्त योजना। दल: {parties}। दिन: {days}। आदेश: {orders}।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/planner.py" />
<source>These beats of {parameter} lie off every gang's map: {names}. Check their names.</source>
<translation>{parameter} की ये बीटें किसी भी गिरोह के नक्शे पर नहीं पड़तीं: {names}। इनके नाम जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/planner.py" />
<source>{parameter} names no beat: {names}.</source>
<translation>{parameter} के ये नाम किसी बीट के नहीं हैं: {names}।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/planner.py" />
<source>These beats are in both {pinned} and {barred}: {names}. Take each out of one.</source>
<translation>ये बीटें {pinned} और {barred} दोनों में हैं: {names}। हर एक को किसी एक से हटाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/planner.py" />
<source>No party can reach these beats of {pinned}: {names}. Unpin them, or raise {reach}.</source>
<translation>{pinned} की इन बीटों तक कोई दल नहीं पहुँच सकता: {names}। इनका पिन हटाएँ, या {reach} बढ़ाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/planner.py" />
<source>{pinned} has more beats than there are parties within reach of them, so none is left for {names}. Pin fewer beats, or send more parties.</source>
<translation>{pinned} में बीटें उन तक पहुँच सकने वाले दलों से अधिक हैं, इसलिए {names} के लिए कोई दल नहीं बचा। कम बीटें पिन करें, या और दल भेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/settings.py" />
<source>Best</source>
<translation>सर्वोत्तम</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/settings.py" />
<source>Usual</source>
<translation>सामान्य</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/settings.py" />
<source>Raised</source>
<translation>बढ़ी हुई</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/settings.py" />
<source>High</source>
<translation>उच्च</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/squares.py" />
<source>Write a square of the MGRS grid as 45Q UF 1 3.</source>
<translation>MGRS ग्रिड का वर्ग ऐसे लिखें: 45Q UF 1 3।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>The ordered beats have a chance of {chance} to hold the gang.</source>
<translation>आदेशित बीटों में गिरोह के होने की संभावना {chance} है।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>The ordered beats are expected to hold {expected:.2f} of the {count} gangs: {chance} for each on average.</source>
<translation>आदेशित बीटों में {count} में से {expected:.2f} गिरोह अपेक्षित हैं: हर एक के लिए औसतन {chance}।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>{count} order rests on a tip.</source>
<translation>{count} आदेश गुप्त सूचना पर आधारित है।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>{count} orders rest on a tip.</source>
<translation>{count} आदेश गुप्त सूचना पर आधारित हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>The lot costs {share} of what the best beats would hold.</source>
<translation>लॉटरी से, सर्वोत्तम बीटों की कुल संभावना का {share} छूटता है।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>The rests cost {share} of what could be held without them. Resting: {beats}.</source>
<translation>विरामों से, उनके बिना मिलने वाली कुल संभावना का {share} छूटता है। विराम पर: {beats}।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>The pins and bars cost {share} of what could be held without them.</source>
<translation>पिन और वर्जित बीटों से, उनके बिना मिलने वाली कुल संभावना का {share} छूटता है।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>{share} of the probability lies where no party can reach.</source>
<translation>{share} संभावना वहाँ है जहाँ कोई दल नहीं पहुँच सकता।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>No beat is left in reach on {date} for: {parties}.</source>
<translation>{date} को इनकी पहुँच में कोई बीट नहीं बची: {parties}।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>Pinned, and so ordered on {date} although a rest is due: {beats}.</source>
<translation>पिन होने से {date} को आदेशित, हालाँकि विराम की बारी है: {beats}।</translation>
</message>
<message>
<location filename="../gang_predictor/patrols/summary.py" />
<source>{count:.1f} gangs</source>
<translation>{count:.1f} गिरोह</translation>
</message>
<message>
<location filename="../gang_predictor/records/additions.py" />
<source>That entry has been deleted meanwhile. Add it again.</source>
<translation>वह प्रविष्टि इस बीच मिटा दी गई है। उसे दोबारा जोड़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/additions.py" />
<source>Row {row} of the layer "gangs" in {name} cannot be read. Delete it, and make the change again.</source>
<translation>{name} में लेयर "gangs" की पंक्ति {row} पढ़ी नहीं जा सकती। उसे मिटाएँ, और बदलाव दोबारा करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/additions.py" />
<source>additions</source>
<translation>जोड़ी गई प्रविष्टियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/records/additions_file.py" />
<source>Put it back, or choose the GeoPackage that the panel made.</source>
<translation>उसे वापस रखें, या पैनल का बनाया GeoPackage चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/additions_file.py" />
<source>To go back to it as it last opened whole, close QGIS, move it and any file of its name that ends in "-wal" to another folder, and give its name to a copy of {copy}.</source>
<translation>उसकी पिछली सही प्रति पर लौटने के लिए QGIS बंद करें, उसे और उसी नाम की "-wal" पर खत्म होने वाली फ़ाइल को दूसरे फ़ोल्डर में ले जाएँ, और {copy} की एक प्रति को उसका नाम दें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/additions_file.py" />
<source>The file of additions, {path}, is missing.</source>
<translation>जोड़ी गई प्रविष्टियों की फ़ाइल {path} नहीं मिली।</translation>
</message>
<message>
<location filename="../gang_predictor/records/additions_file.py" />
<source>{name} was made by a later release of Gang Predictor. Upgrade the plugin.</source>
<translation>{name} को Gang Predictor के बाद के संस्करण ने बनाया है। प्लगइन अपग्रेड करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/additions_file.py" />
<source>{name} is damaged, or is not a file of additions.</source>
<translation>{name} खराब है, या जोड़ी गई प्रविष्टियों की फ़ाइल नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/additions_file.py" />
<source>{name} is locked by another program. Close that program, or wait a moment, and try again.</source>
<translation>{name} को किसी दूसरे प्रोग्राम ने लॉक कर रखा है। वह प्रोग्राम बंद करें, या थोड़ा रुकें, और फिर कोशिश करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/bad_rows.py" />
<source>In a layer, a row's number is its feature id ($id).</source>
<translation>लेयर में पंक्ति की संख्या उसकी फ़ीचर id ($id) होती है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/bad_rows.py" />
<source>If a far position is real, write yes beside it in a column headed "far_ok", or tick {setting}.</source>
<translation>यदि दूर की लोकेशन सही है, तो "far_ok" शीर्षक वाले कॉलम में उसके आगे yes लिखें, या {setting} पर टिक करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/bad_rows.py" />
<source>{count} row cannot be used.</source>
<translation>{count} पंक्ति उपयोग लायक नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/bad_rows.py" />
<source>{count} rows cannot be used.</source>
<translation>{count} पंक्तियाँ उपयोग लायक नहीं हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/bad_rows.py" />
<source>Mend them, or tick {setting} to go on without them.</source>
<translation>इन्हें सुधारें, या इनके बिना आगे बढ़ने के लिए {setting} पर टिक करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/bad_rows.py" />
<source>{count} bad row was skipped.</source>
<translation>{count} गलत पंक्ति छोड़ी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/bad_rows.py" />
<source>{count} bad rows were skipped.</source>
<translation>{count} गलत पंक्तियाँ छोड़ी गईं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>the name "{rare}" is much like "{usual}". They are kept as two gangs.</source>
<translation>नाम "{rare}" "{usual}" से बहुत मिलता है। इन्हें दो अलग गिरोह माना गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>If they are one, correct the spelling.</source>
<translation>यदि ये एक ही हैं, तो वर्तनी सुधारें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>the date is over {years} years from every other of its gang. Check the year.</source>
<translation>यह तारीख गिरोह की बाकी हर तारीख से {years} वर्ष से अधिक दूर है। वर्ष जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>the date is after today. Check the year.</source>
<translation>तारीख आज के बाद की है। वर्ष जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>The dates come from {column}, which seems to say when a form was sent.</source>
<translation>तारीखें {column} से ली गई हैं, जो फ़ॉर्म भेजे जाने का समय लगता है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>Name the column that says when the gang was seen, or this one, in {setting}.</source>
<translation>{setting} में गिरोह के देखे जाने की तारीख वाला कॉलम, या यही कॉलम दें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>The positions look like minutes and seconds typed after a decimal point, as no row has them over 59. They were read as decimal degrees, which could put them 40 km out. If 12.1530 means 12°15'30", head the columns "Latitude (DD.MMSS)" and "Longitude (DD.MMSS)".</source>
<translation>लगता है कि लोकेशन में दशमलव के बाद मिनट और सेकंड लिखे हैं, क्योंकि किसी पंक्ति में वे 59 से अधिक नहीं हैं। इन्हें दशमलव डिग्री माना गया है, जिससे 40 km तक का अंतर आ सकता है। यदि 12.1530 का अर्थ 12°15'30" है, तो कॉलम के शीर्षक "Latitude (DD.MMSS)" और "Longitude (DD.MMSS)" रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>the precision in {column} says that the day is not known, or only the month, yet the date is used as it stands. Correct it, or remove the row.</source>
<translation>{column} की सटीकता बताती है कि दिन पता नहीं है, या केवल महीना पता है, फिर भी तारीख जैसी लिखी है वैसी ली गई है। उसे सुधारें, या पंक्ति हटाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>the row says that nothing was found, yet it counts as a sighting, and draws the forecast to that place. Move an empty search to the patrol log.</source>
<translation>पंक्ति में लिखा है कि कुछ नहीं मिला, फिर भी यह साइटिंग गिनी जाती है, और पूर्वानुमान को उस स्थान की ओर खींचती है। खाली रही तलाशी को गश्त लॉग में ले जाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>the row tells of a surrender or an end, yet it counts as a sighting. Remove it unless the gang was there. If the gang has ended, give that day under "Ended" in the list of gangs.</source>
<translation>पंक्ति में आत्मसमर्पण या समाप्ति की बात है, फिर भी यह साइटिंग गिनी जाती है। गिरोह वहाँ न रहा हो, तो इसे हटाएँ। गिरोह समाप्त हो गया हो, तो वह दिन गिरोहों की सूची के "Ended" कॉलम में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>the precision in {column} marks the position as the centre of a district or a state, not a place.</source>
<translation>{column} की सटीकता के अनुसार यह लोकेशन किसी ज़िले या राज्य का केंद्र है, कोई स्थान नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>Such rows were left out.</source>
<translation>ऐसी पंक्तियाँ छोड़ दी गईं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>To leave such rows out, tick {setting}.</source>
<translation>ऐसी पंक्तियाँ छोड़ने के लिए {setting} पर टिक करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>Write A to F, 1 to 6, a code such as B2, or a word such as confirmed, probable or doubtful.</source>
<translation>A से F, 1 से 6, B2 जैसा कोड, या पुष्ट, संभावित, संदिग्ध जैसा शब्द लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/doubts.py" />
<source>the grade is not known, so the tip counts as ungraded.</source>
<translation>ग्रेड पहचाना नहीं गया, इसलिए गुप्त सूचना बिना ग्रेड की मानी गई है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/limits.py" />
<source>The file holds {size:,} MB, and the limit is {limit:,} MB.</source>
<translation>फ़ाइल {size:,} MB की है, जबकि सीमा {limit:,} MB है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/limits.py" />
<source>Copy the rows and columns that you need to a new file.</source>
<translation>ज़रूरी पंक्तियाँ और कॉलम नई फ़ाइल में कॉपी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/limits.py" />
<source>There are over {limit:,} rows, which is the limit.</source>
<translation>पंक्तियाँ {limit:,} की सीमा से अधिक हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/limits.py" />
<source>Keep only the years or gangs you need.</source>
<translation>केवल ज़रूरी वर्ष या गिरोह रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/limits.py" />
<source>The table passes the limit of {wide:,} columns or {cells:,} cells.</source>
<translation>तालिका {wide:,} कॉलम या {cells:,} सेल की सीमा से बड़ी है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/limits.py" />
<source>Copy the columns that you need to a new file.</source>
<translation>ज़रूरी कॉलम नई फ़ाइल में कॉपी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/limits.py" />
<source>The dates of rows {first} and {last} are over {limit} years apart, which is the limit. Correct the year that is wrong.</source>
<translation>पंक्ति {first} और {last} की तारीखों का अंतर {limit} वर्ष की सीमा से अधिक है। जो वर्ष गलत है, उसे सुधारें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/limits.py" />
<source>"{gang}" has sightings on {count:,} days, and the limit is {limit:,}. Keep only the later years.</source>
<translation>"{gang}" की साइटिंग {count:,} दिनों की हैं, जबकि सीमा {limit:,} है। केवल बाद के वर्ष रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/marked_rows.py" />
<source>a formula has no stored result. Open the file in Excel or LibreOffice, and save it again.</source>
<translation>एक फ़ॉर्मूले का परिणाम सहेजा नहीं गया है। फ़ाइल को Excel या LibreOffice में खोलकर फिर से सहेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/marked_rows.py" />
<source>struck out in the workbook, and so left out. To use a row, remove the line through it.</source>
<translation>वर्कबुक में काटी गई, इसलिए छोड़ दी गई। पंक्ति का उपयोग करने के लिए उस पर खिंची रेखा हटाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/marked_rows.py" />
<source>one cell is struck out, but the row is used as it stands. Correct it, or strike out the whole row.</source>
<translation>एक सेल कटा हुआ है, पर पंक्ति जैसी है वैसी ही ली गई है। उसे सुधारें, या पूरी पंक्ति काटें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/marked_rows.py" />
<source>part of a cell is struck out, and only the rest of it is read.</source>
<translation>सेल का कुछ भाग कटा हुआ है, और केवल बाकी भाग पढ़ा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/repeats.py" />
<source>a repeat of an earlier row, counted once.</source>
<translation>पहले की किसी पंक्ति का दोहराव है, एक ही बार गिना गया।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>{count} row was read.</source>
<translation>{count} पंक्ति पढ़ी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>{count} rows were read.</source>
<translation>{count} पंक्तियाँ पढ़ी गईं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>{count} row was read, dated {first}.</source>
<translation>{first} की {count} पंक्ति पढ़ी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>{count} rows were read, dated {first} to {last}.</source>
<translation>{first} से {last} तक की {count} पंक्तियाँ पढ़ी गईं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>gang</source>
<translation>गिरोह</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>date</source>
<translation>तारीख</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>name</source>
<translation>नाम</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>how it was made</source>
<translation>कैसे देखा गया</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>latitude or northing</source>
<translation>अक्षांश या नॉर्दिंग</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>longitude or easting</source>
<translation>देशांतर या ईस्टिंग</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>position</source>
<translation>लोकेशन</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>grade</source>
<translation>ग्रेड</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>zone or square</source>
<translation>ज़ोन या वर्ग</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>parties</source>
<translation>दलों की संख्या</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>party</source>
<translation>दल</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>result</source>
<translation>नतीजा</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>ended</source>
<translation>समाप्ति की तारीख</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>also called</source>
<translation>अन्य नाम</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>split from</source>
<translation>किससे अलग हुआ</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>split on</source>
<translation>अलग होने की तारीख</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>Columns used: {columns}.</source>
<translation>लिए गए कॉलम: {columns}।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>none</source>
<translation>कोई नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>Gangs: {gangs} and {count:,} more.</source>
<translation>गिरोह: {gangs} और {count:,} अन्य।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>Gangs: {gangs}.</source>
<translation>गिरोह: {gangs}।</translation>
</message>
<message>
<location filename="../gang_predictor/records/checks/summary.py" />
<source>Extent: {south} to {north}, {west} to {east}.</source>
<translation>विस्तार: {south} से {north}, {west} से {east}।</translation>
</message>
<message>
<location filename="../gang_predictor/records/clean_layer.py" />
<source>The position is marked as the centre of a district or a state.</source>
<translation>यह लोकेशन ज़िले या राज्य के केंद्र के रूप में चिह्नित है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/alternatives.py" />
<source>Each of the columns {columns} could be the date.</source>
<translation>{columns} में से कोई भी कॉलम तारीख का हो सकता है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/alternatives.py" />
<source>Each of the columns {columns} could be the gang.</source>
<translation>{columns} में से कोई भी कॉलम गिरोह का हो सकता है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/alternatives.py" />
<source>The columns {columns} seem to hold the same thing, but differ.</source>
<translation>कॉलम {columns} एक ही चीज़ के लगते हैं, पर उनके मान अलग हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/alternatives.py" />
<source>Name the right one in {setting}.</source>
<translation>सही कॉलम का नाम {setting} में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/body.py" />
<source>passed over as units, totals or notes, which are not records.</source>
<translation>इकाई, योग या टिप्पणी मानकर छोड़ा गया, क्योंकि ये रिकॉर्ड नहीं हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/body.py" />
<source>a ditto mark was read as the cell above it.</source>
<translation>"वही" (ditto) के चिह्न की जगह ऊपर वाले सेल का मान लिया गया।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/date_column.py" />
<source>Set {setting}.</source>
<translation>{setting} तय करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/date_column.py" />
<source>The dates are ambiguous: they could start with the year or end with it.</source>
<translation>तारीखें स्पष्ट नहीं हैं: वर्ष शुरू में भी हो सकता है और अंत में भी।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/date_column.py" />
<source>The dates mix two orders. {day_first}: day first. {month_first}: month first. Retype the wrong ones.</source>
<translation>तारीखों में दो क्रम मिले हुए हैं। {day_first}: पहले दिन। {month_first}: पहले महीना। गलत तारीखें दोबारा लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/date_column.py" />
<source>the date is ambiguous. It could be day first or month first, as no day is past the 12th.</source>
<translation>तारीख स्पष्ट नहीं है। पहले दिन भी हो सकता है और महीना भी, क्योंकि कोई दिन 12 के बाद का नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/date_column.py" />
<source>{rows}: Excel may have swapped the day and the month, as it took only dates up to the 12th for dates and left the others as text. Check them against the original, and retype wrong ones as in 31-Mar-2024.</source>
<translation>{rows}: हो सकता है Excel ने दिन और महीना आपस में बदल दिए हों, क्योंकि उसने केवल 12 तक की तारीखों को तारीख माना और बाकी को टेक्स्ट रहने दिया। इन्हें मूल रिकॉर्ड से मिलाएँ, और गलत तारीखें 31-Mar-2024 की तरह दोबारा लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/date_column.py" />
<source>If they are right, set {setting}.</source>
<translation>यदि वे सही हैं, तो {setting} तय करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/date_column.py" />
<source>Dates are read year first.</source>
<translation>तारीखों में पहले वर्ष पढ़ा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/date_column.py" />
<source>Dates are read day first.</source>
<translation>तारीखों में पहले दिन पढ़ा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/date_column.py" />
<source>Dates are read month first.</source>
<translation>तारीखों में पहले महीना पढ़ा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/finder.py" />
<source>No column of gangs was found. Head it "Gang".</source>
<translation>गिरोहों का कॉलम नहीं मिला। उसका शीर्षक "गिरोह" रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/finder.py" />
<source>There is no column "{name}". Correct {setting}.</source>
<translation>"{name}" नाम का कोई कॉलम नहीं है। {setting} को सुधारें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/finder.py" />
<source>No beats or positions were found. Head them "Beat", or "Latitude" and "Longitude".</source>
<translation>बीटें या लोकेशन नहीं मिलीं। उनके शीर्षक "बीट", या "अक्षांश" और "देशांतर" रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/finder.py" />
<source>No position columns were found. Head them "Latitude" and "Longitude", or name them in {y} and {x}.</source>
<translation>लोकेशन के कॉलम नहीं मिले। उनके शीर्षक "Latitude" और "Longitude" (या "अक्षांश" और "देशांतर") रखें, या उनके नाम {y} और {x} में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/finder.py" />
<source>No date column was found. Head it "Date", or name it in {setting}.</source>
<translation>तारीख का कॉलम नहीं मिला। उसका शीर्षक "Date" या "तारीख" रखें, या उसका नाम {setting} में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/finder.py" />
<source>Some headings have turned into question marks. Save the original again as XLSX or CSV UTF-8.</source>
<translation>कुछ शीर्षक प्रश्नचिह्नों में बदल गए हैं। मूल फ़ाइल को दोबारा XLSX या CSV UTF-8 में सहेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/finder.py" />
<source>No row of known headings was found near the top.</source>
<translation>ऊपर की पंक्तियों में पहचाने जा सकने वाले शीर्षक नहीं मिले।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/finder.py" />
<source>The columns are {headings}.</source>
<translation>कॉलम ये हैं: {headings}।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/finder.py" />
<source>Its headings are not quoted here, as they may be secret. Open the file to check them.</source>
<translation>इसके शीर्षक यहाँ नहीं दिए गए, क्योंकि वे गोपनीय हो सकते हैं। उन्हें जाँचने के लिए फ़ाइल खोलें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/grade_columns.py" />
<source>The grades come from {used}, and {others}, which seems to hold grades too, is left out. To count both, write them in one column as a code, such as B2.</source>
<translation>ग्रेड {used} से लिए गए हैं; {others} में भी ग्रेड लगते हैं, पर उसे छोड़ दिया गया है। दोनों गिनने के लिए उन्हें एक ही कॉलम में कोड की तरह लिखें, जैसे B2।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/header.py" />
<source>column {number}</source>
<translation>कॉलम {number}</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/names.py" />
<source>The gang column, {column}, differs in nearly every row, so it may hold something else.</source>
<translation>गिरोह का कॉलम, {column}, लगभग हर पंक्ति में अलग है, इसलिए उसमें शायद कुछ और है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/names.py" />
<source>If a column names the gangs, give it in {setting}.</source>
<translation>किसी कॉलम में गिरोहों के नाम हों, तो उसे {setting} में दें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_column.py" />
<source>Positions are read as degrees, minutes and seconds with nothing between them.</source>
<translation>लोकेशन बिना अंतर के लिखे डिग्री, मिनट और सेकंड मानकर पढ़ी गई हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_column.py" />
<source>In {column}, the longitude (or easting) is read first.</source>
<translation>{column} में पहले देशांतर (या ईस्टिंग) पढ़ा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_column.py" />
<source>In {column}, the latitude (or northing) is read first.</source>
<translation>{column} में पहले अक्षांश (या नॉर्दिंग) पढ़ा गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_column.py" />
<source>In {column}, nothing says which coordinate comes first. Head it "Lat, Long", "Long, Lat" or "Easting, Northing". Naming it in {setting} also says that latitude is first.</source>
<translation>{column} में पता नहीं चलता कि कौन-सा निर्देशांक पहले है। उसका शीर्षक "Lat, Long", "Long, Lat" या "Easting, Northing" रखें। उसका नाम {setting} में लिखने का अर्थ भी यही है कि अक्षांश पहले है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_crs.py" />
<source>The positions are too large for degrees. If they are eastings and northings, give their CRS in {setting}, such as EPSG:32645 for UTM zone 45N.</source>
<translation>लोकेशन के मान इतने बड़े हैं कि डिग्री नहीं हो सकते। यदि ये ईस्टिंग और नॉर्दिंग हैं, तो इनका CRS {setting} में दें, जैसे UTM ज़ोन 45N के लिए EPSG:32645।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_crs.py" />
<source>Every position is in whole degrees, 100 km apart. Put the minutes and seconds in the same cell.</source>
<translation>हर लोकेशन पूरी डिग्री में है, यानी 100 किमी के अंतर पर। मिनट और सेकंड भी उसी सेल में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_crs.py" />
<source>The layer's points look like degrees, but its CRS, {crs}, is not in degrees. Right-click it, choose Layer CRS &gt; Set Layer CRS, and pick EPSG:4326.</source>
<translation>लेयर के बिंदु डिग्री में लगते हैं, पर उसका CRS, {crs}, डिग्री में नहीं है। उस पर राइट-क्लिक करें, Layer CRS &gt; Set Layer CRS चुनें, और EPSG:4326 लें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_crs.py" />
<source>The CRS {crs} is on an Everest datum for which QGIS knows no shift to WGS 84, so every position may be some hundreds of metres out.</source>
<translation>CRS {crs} ऐसे Everest डेटम पर है जिसे WGS 84 में बदलने का अंतर QGIS नहीं जानता, इसलिए हर लोकेशन कुछ सौ मीटर गलत हो सकती है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_crs.py" />
<source>Keep this CRS if the maps' grid is in yards: one in metres would move every row by 200 km or so.</source>
<translation>नक्शों का ग्रिड गज़ में हो, तो यही CRS रखें: मीटर वाले से हर पंक्ति लगभग 200 किमी खिसक जाएगी।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/position_crs.py" />
<source>If the maps allow it, choose the same zone of Kalianpur 1975.</source>
<translation>नक्शों के अनुसार ठीक हो, तो Kalianpur 1975 का वही ज़ोन चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/short_references.py" />
<source>a short reference on the grid of {crs} needs its 100 km square, which is not that of MGRS. In {setting}, give the small leading figures of the easting and the northing from the map's margin, as in 22 06, or the latitude and longitude of a place in the middle of the rows.</source>
<translation>{crs} के ग्रिड पर छोटे ग्रिड संदर्भ के लिए उसका 100 किमी का वर्ग चाहिए, जो MGRS वाला नहीं है। {setting} में नक्शे के हाशिये से ईस्टिंग और नॉर्दिंग के शुरू के छोटे अंक दें, जैसे 22 06, या पंक्तियों के इलाके के बीच के किसी स्थान का अक्षांश और देशांतर।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/short_references.py" />
<source>a short grid reference needs its zone and its 100 km square, which are on the map's margin.</source>
<translation>छोटे ग्रिड संदर्भ के लिए उसका ज़ोन और 100 km का वर्ग चाहिए, जो नक्शे के हाशिये पर लिखे होते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/short_references.py" />
<source>Give them once in {setting}, as in 45Q UF.</source>
<translation>उन्हें एक बार {setting} में दें, जैसे 45Q UF।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/short_references.py" />
<source>If the map has the Indian Grid, give its CRS in {setting} too.</source>
<translation>नक्शे पर इंडियन ग्रिड हो, तो {setting} में उसका CRS भी दें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/short_references.py" />
<source>the reference has letters, so it is read as MGRS, and not on the grid of {crs}.</source>
<translation>ग्रिड संदर्भ में अक्षर हैं, इसलिए उसे MGRS की तरह पढ़ा गया है, {crs} के ग्रिड पर नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/short_references.py" />
<source>Short references are read on the grid of {crs}, and not as MGRS.</source>
<translation>छोटे ग्रिड संदर्भ {crs} के ग्रिड पर पढ़े गए हैं, MGRS की तरह नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/short_references.py" />
<source>Each is put within 50 km of the middle of the MGRS square in {setting}. For MGRS, clear {crs}.</source>
<translation>हर एक को {setting} वाले MGRS वर्ग के बीच से 50 किमी के भीतर रखा गया है। MGRS के लिए {crs} खाली करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/short_references.py" />
<source>the short reference lies at the opposite edge of the square from the other rows. If it belongs to the next square, it is 100 km out: write it whole.</source>
<translation>यह छोटा ग्रिड संदर्भ वर्ग में बाकी पंक्तियों से उलटे किनारे पर है। यदि यह अगले वर्ग का है, तो 100 किमी गलत है: इसे पूरा लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/text_columns.py" />
<source>No gang names were found, so all rows are taken as one gang.</source>
<translation>गिरोहों के नाम नहीं मिले, इसलिए सभी पंक्तियाँ एक ही गिरोह की मानी गई हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/text_columns.py" />
<source>The cells of {column} do not look like gangs' names.</source>
<translation>{column} के सेल गिरोहों के नाम जैसे नहीं लगते।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/text_columns.py" />
<source>No column of names was found, so the places have no names. If there is one, head it "Name".</source>
<translation>नामों का कॉलम नहीं मिला, इसलिए स्थान बेनाम हैं। ऐसा कॉलम हो, तो उसका शीर्षक "नाम" रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/text_columns.py" />
<source>the number of parties is not a whole number up to {most}, so the camp sends none.</source>
<translation>दलों की संख्या {most} तक की पूर्ण संख्या नहीं है, इसलिए यह कैंप कोई दल नहीं भेजता।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/text_columns.py" />
<source>These columns are not read: {columns}. The list knows "Also called", "Ended", "Split from" and "Split on".</source>
<translation>ये कॉलम नहीं पढ़े गए: {columns}। सूची में "Also called", "Ended", "Split from" और "Split on" पहचाने जाते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/time_zones.py" />
<source>{setting} is not a known time zone. Write it as +5:30 or Asia/Kolkata.</source>
<translation>{setting} कोई ज्ञात समय क्षेत्र नहीं है। इसे +5:30 या Asia/Kolkata की तरह लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/time_zones.py" />
<source>To use another time zone, set {setting}.</source>
<translation>दूसरे समय क्षेत्र के लिए {setting} भरें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/time_zones.py" />
<source>Times are read by their day in the time zone {zones}.</source>
<translation>हर समय का दिन समय क्षेत्र {zones} के अनुसार लिया गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/columns/time_zones.py" />
<source>the time is near midnight, and the time zone here is a guess.</source>
<translation>समय आधी रात के आसपास है, और यहाँ का समय क्षेत्र अनुमान से लिया गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/delimited.py" />
<source>Row {row} opens a quotation mark (") that it does not close, which hides the rows after it. Remove the mark in a text editor.</source>
<translation>पंक्ति {row} में उद्धरण चिह्न (") खुलता है पर बंद नहीं होता, जिससे आगे की पंक्तियाँ छिप जाती हैं। किसी टेक्स्ट एडिटर में यह चिह्न हटाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/encodings.py" />
<source>The file cannot be read in the encoding "{encoding}". Set {setting} to the right one, such as windows-1252, or save the file as XLSX or CSV UTF-8.</source>
<translation>फ़ाइल एन्कोडिंग "{encoding}" में पढ़ी नहीं जा सकी। {setting} में सही एन्कोडिंग लिखें, जैसे windows-1252, या फ़ाइल को XLSX या CSV UTF-8 में सहेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/encodings.py" />
<source>The file is not UTF-8, and does not say which encoding it has. Set {setting} to its code page, such as windows-1251, or save it as XLSX or CSV UTF-8.</source>
<translation>फ़ाइल UTF-8 में नहीं है, और उसकी एन्कोडिंग का पता नहीं चलता। {setting} में उसका कोड पेज लिखें, जैसे windows-1251, या उसे XLSX या CSV UTF-8 में सहेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/encodings.py" />
<source>The file is not UTF-8, and was read in the encoding windows-1252. If names look wrong, set {setting}.</source>
<translation>फ़ाइल UTF-8 में नहीं है, इसलिए एन्कोडिंग windows-1252 में पढ़ी गई। नाम गलत दिखें तो {setting} तय करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/gpx.py" />
<source>The tracks are read. The file's waypoints and routes are left out.</source>
<translation>ट्रैक पढ़े गए हैं। फ़ाइल के वेपॉइंट और रूट छोड़ दिए गए हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/gpx.py" />
<source>The waypoints are read. The file's tracks and routes are left out.</source>
<translation>वेपॉइंट पढ़े गए हैं। फ़ाइल के ट्रैक और रूट छोड़ दिए गए हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/gpx.py" />
<source>The GPX file holds only a track or a route, which is the way that a patrol went, and no waypoints. Mark each position as a waypoint. If the points really are the records, set {setting} to {layer}.</source>
<translation>GPX फ़ाइल में केवल ट्रैक या रूट है, यानी वह रास्ता जिससे गश्ती दल गया; कोई वेपॉइंट नहीं है। हर लोकेशन को वेपॉइंट के रूप में दर्ज करें। यदि ये बिंदु सचमुच रिकॉर्ड हैं, तो {setting} में {layer} लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/gpx.py" />
<source>These are the points of a GPS track or route, which is usually the way that a patrol went. Every one is taken as a record. If that is wrong, use the waypoints.</source>
<translation>ये किसी GPS ट्रैक या रूट के बिंदु हैं, जो आम तौर पर गश्ती दल का रास्ता होता है। हर बिंदु को रिकॉर्ड माना गया है। यदि यह गलत है, तो वेपॉइंट का उपयोग करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/gpx.py" />
<source>The waypoints have no time, so there is no date for any of them. Save them from the receiver with their times, or export the layer to a GeoPackage and add a date column.</source>
<translation>वेपॉइंट में समय नहीं है, इसलिए किसी की भी तारीख नहीं है। उन्हें रिसीवर से समय सहित सहेजें, या लेयर को GeoPackage में निर्यात करके तारीख का कॉलम जोड़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/kml.py" />
<source>{count} link leads out of the file, and was not followed.</source>
<translation>{count} लिंक फ़ाइल से बाहर जाता है, और खोला नहीं गया।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/kml.py" />
<source>{count} links lead out of the file, and were not followed.</source>
<translation>{count} लिंक फ़ाइल से बाहर जाते हैं, और खोले नहीं गए।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/kml.py" />
<source>To read what is linked, copy its placemarks into this file.</source>
<translation>लिंक की सामग्री पढ़ने के लिए उसके प्लेसमार्क इस फ़ाइल में कॉपी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/kml.py" />
<source>Nothing links to {files} inside the KMZ, so it was not read. Google Earth hides it too.</source>
<translation>KMZ के भीतर {files} का कोई लिंक नहीं है, इसलिए उसे नहीं पढ़ा गया। Google Earth भी उसे नहीं दिखाता।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/kml.py" />
<source>The file holds a track, which is the way that its carrier went. It was left out.</source>
<translation>फ़ाइल में एक ट्रैक है, यानी उपकरण ले जाने वाले का रास्ता। उसे छोड़ दिया गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/layer_files.py" />
<source>{name} cannot be opened as a table or a layer. Save it as XLSX, CSV or GeoPackage.</source>
<translation>{name} को तालिका या लेयर के रूप में खोला नहीं जा सका। उसे XLSX, CSV या GeoPackage में सहेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/legacy_hindi.py" />
<source>Hindi typed in the font {font} was converted to Unicode.</source>
<translation>{font} फ़ॉन्ट में टाइप की गई हिन्दी को यूनिकोड में बदला गया।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/tables.py" />
<source>Cannot read {path}: {reason}. Check the path, and close any program that has the file open.</source>
<translation>{path} को पढ़ा नहीं जा सका: {reason}। पाथ जाँचें, और जिस प्रोग्राम में फ़ाइल खुली है उसे बंद करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/tables.py" />
<source>This is an Excel binary workbook (XLSB), which cannot be read. Save it in Excel as XLSX.</source>
<translation>यह Excel की बाइनरी वर्कबुक (XLSB) है, जो पढ़ी नहीं जा सकती। इसे Excel में XLSX के रूप में सहेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/tables.py" />
<source>{name} is damaged, has a password, or is not the kind of file that its name says. Open it in the program that made it, and save it as XLSX or CSV with no password.</source>
<translation>फ़ाइल {name} खराब है, उस पर पासवर्ड है, या वह उस प्रकार की नहीं है जो उसके नाम से लगता है। जिस प्रोग्राम से वह बनी है उसमें खोलें, और बिना पासवर्ड के XLSX या CSV में सहेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/worksheet.py" />
<source>{rows} of "{sheet}"</source>
<translation>"{sheet}" की {rows}</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/worksheet.py" />
<source>{rows} of those added and not yet saved</source>
<translation>जोड़ी गई पर अभी न सहेजी गई पंक्तियों में {rows}</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/worksheet.py" />
<source>Rows {rows} and {count:,} more</source>
<translation>पंक्तियाँ {rows} तथा {count:,} और</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/worksheet.py" />
<source>Row {row}</source>
<translation>पंक्ति {row}</translation>
</message>
<message>
<location filename="../gang_predictor/records/formats/worksheet.py" />
<source>Rows {rows}</source>
<translation>पंक्तियाँ {rows}</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>this change is not made.</source>
<translation>यह बदलाव नहीं किया गया।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>"{parent}" is neither on the list nor among the earlier sightings.</source>
<translation>"{parent}" न सूची में है, न पहले की साइटिंग में।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>If it is "{name}", spell it so.</source>
<translation>यदि यह "{name}" है, तो वैसे ही लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>Check the spelling.</source>
<translation>वर्तनी जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>no sighting is of "{gang}".</source>
<translation>"{gang}" की कोई साइटिंग नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>"{name}" is kept as a gang of its own. Part the other names with semicolons.</source>
<translation>"{name}" को अलग गिरोह माना गया है। अन्य नामों के बीच सेमीकोलन लगाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>"{name}" is kept as a gang of its own. If it is "{other}", spell the two alike.</source>
<translation>"{name}" को अलग गिरोह माना गया है। यदि यह "{other}" है, तो दोनों की वर्तनी एक जैसी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>{gang} was seen after it ended on {date}. It gets no map. If it is active again, clear that date in the list of gangs.</source>
<translation>{gang} {date} को समाप्त होने के बाद देखा गया। उसका नक्शा नहीं बनता। यदि वह फिर सक्रिय है, तो गिरोहों की सूची से वह तारीख हटाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>{gang} was seen before it split off on {date}. Check that date in the list of gangs.</source>
<translation>{gang} {date} को अलग होने से पहले देखा गया। गिरोहों की सूची में वह तारीख जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>A split needs both "Split from" and "Split on". Fill in the other, or clear both.</source>
<translation>अलग होने के लिए "Split from" और "Split on" दोनों चाहिए। दूसरा भी भरें, या दोनों खाली करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>The name "{name}" is claimed twice. Keep it in one row.</source>
<translation>नाम "{name}" दो बार आया है। उसे एक ही पंक्ति में रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>These splits make a loop, in which a gang split from itself. Correct "Split from".</source>
<translation>इन पंक्तियों से ऐसा चक्र बनता है जिसमें गिरोह अपने आप से ही अलग हुआ। "Split from" सुधारें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>The gang ended before it split off. Correct one of the dates.</source>
<translation>गिरोह अलग होने से पहले ही समाप्त हो गया। कोई एक तारीख सुधारें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/gang_register.py" />
<source>The list cannot be used.</source>
<translation>सूची उपयोग लायक नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/choice.py" />
<source>Not read, as they are hidden or hold something else: {sheets}.</source>
<translation>ये नहीं पढ़ी गईं, क्योंकि छिपी हैं या इनमें कुछ और है: {sheets}।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/choice.py" />
<source>Reading the worksheet or layer "{sheet}".</source>
<translation>वर्कशीट या लेयर "{sheet}" पढ़ी जा रही है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/choice.py" />
<source>The worksheet "{sheet}" is hidden in the workbook, and may be an old copy.</source>
<translation>वर्कशीट "{sheet}" वर्कबुक में छिपी हुई है, और पुरानी प्रति हो सकती है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/choice.py" />
<source>There is no worksheet or layer "{sheet}". Set {setting} to one of {sheets}.</source>
<translation>"{sheet}" नाम की कोई वर्कशीट या लेयर नहीं है। {setting} में इनमें से एक लिखें: {sheets}।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/choice.py" />
<source>Each of the worksheets or layers {sheets} could be the one to read. Name it in {setting}.</source>
<translation>वर्कशीटों या लेयरों {sheets} में से कोई भी सही हो सकती है। जिसे पढ़ना है, उसका नाम {setting} में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/choice.py" />
<source>They have the same columns. To read them together, set it to {every}, or list some with commas.</source>
<translation>इनके कॉलम एक जैसे हैं। इन्हें एक साथ पढ़ने के लिए इसमें {every} लिखें, या कुछ के नाम अल्पविराम लगाकर लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/choice.py" />
<source>The worksheet "{hidden}" looks like the register, but is hidden, and may be an old copy. Name it, or one of {sheets}, in {setting}.</source>
<translation>वर्कशीट "{hidden}" रजिस्टर जैसी लगती है, पर छिपी हुई है, और पुरानी प्रति हो सकती है। उसका, या {sheets} में से किसी का नाम {setting} में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/joined_worksheets.py" />
<source>Reading the worksheets {sheets} together.</source>
<translation>वर्कशीटें {sheets} एक साथ पढ़ी जा रही हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/joined_worksheets.py" />
<source>In the worksheet "{sheet}": {problem}</source>
<translation>वर्कशीट "{sheet}" में: {problem}</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/joined_worksheets.py" />
<source>The rows of {sheets} name no gang, so the worksheet's name is taken for it.</source>
<translation>{sheets} की पंक्तियों में गिरोह का नाम नहीं है, इसलिए वर्कशीट का नाम ही गिरोह का नाम माना गया है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/joined_worksheets.py" />
<source>The worksheets or layers "{one}" and "{other}" cannot be read together, as they differ in the headings of the date or the position, or in their CRS. Make them the same, or list others in {setting}.</source>
<translation>वर्कशीटें या लेयरें "{one}" और "{other}" एक साथ नहीं पढ़ी जा सकतीं, क्योंकि उनमें तारीख या लोकेशन के शीर्षक, या CRS अलग हैं। उन्हें एक जैसा करें, या {setting} में दूसरी लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/loaded_placemarks.py" />
<source>The layer differs from its file, so its times are taken to be UTC. Choose the file itself.</source>
<translation>लेयर अपनी फ़ाइल से अलग है, इसलिए उसके समय UTC माने गए हैं। सीधे फ़ाइल चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/loaded_tables.py" />
<source>A layer is one worksheet, and its selection, filter or edits cannot hold for several. Clear them or {setting}, or choose the file itself.</source>
<translation>लेयर एक ही वर्कशीट होती है, और उसका चयन, फ़िल्टर या बदलाव कई पर लागू नहीं हो सकते। उन्हें हटाएँ या {setting} खाली करें, या सीधे फ़ाइल चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/loaded_tables.py" />
<source>QGIS left this out of the layer, so it could not be selected.</source>
<translation>QGIS ने इसे लेयर में नहीं लिया, इसलिए इसका चयन नहीं हो सका।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/loaded_tables.py" />
<source>QGIS left this out of the layer. It was read from the file.</source>
<translation>QGIS ने इसे लेयर में नहीं लिया। इसे फ़ाइल से पढ़ा गया।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/loaded_tables.py" />
<source>The layer has no coordinate system (CRS). Degrees are read as WGS 84.</source>
<translation>लेयर की कोई निर्देशांक प्रणाली (CRS) नहीं है। डिग्री WGS 84 में पढ़ी गई हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/opening/loaded_tables.py" />
<source>The layer no longer matches its file, so its selection or filter cannot be trusted. Load the file again, or export the features that you want to a GeoPackage.</source>
<translation>लेयर अब अपनी फ़ाइल से मेल नहीं खाती, इसलिए उसके चयन या फ़िल्टर पर भरोसा नहीं किया जा सकता। फ़ाइल दोबारा खोलें, या ज़रूरी फ़ीचर GeoPackage में एक्सपोर्ट करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>There is no date.</source>
<translation>तारीख नहीं लिखी है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The date cannot be read. Write its day, month and year, as in 2024-03-31.</source>
<translation>तारीख पढ़ी नहीं जा सकी। दिन, महीना और वर्ष लिखें, जैसे 2024-03-31।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The date is impossible: the calendar has no such day.</source>
<translation>यह तारीख संभव नहीं: कैलेंडर में ऐसा कोई दिन नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The year of the date is not between {first} and {last}. Correct it.</source>
<translation>तारीख का वर्ष {first} और {last} के बीच नहीं है। इसे सुधारें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The date has its day and month in the other order from the rest.</source>
<translation>इस तारीख में दिन और महीने का क्रम बाकी तारीखों से उलटा है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The gang name has turned into question marks. Save the original again as XLSX or CSV UTF-8.</source>
<translation>गिरोह का नाम प्रश्नचिह्नों में बदल गया है। मूल फ़ाइल को दोबारा XLSX या CSV UTF-8 में सहेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The position is missing, or half of it is.</source>
<translation>लोकेशन नहीं लिखी है, या आधी लिखी है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The position cannot be read. Write degrees, as in 12.5, or degrees, minutes and seconds.</source>
<translation>लोकेशन पढ़ी नहीं जा सकी। डिग्री लिखें, जैसे 12.5, या डिग्री, मिनट और सेकंड।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The position is not a single point. The Centroids tool makes points from shapes.</source>
<translation>लोकेशन एक अकेला बिंदु नहीं है। Centroids टूल आकृतियों से बिंदु बना देता है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>There are more cells than headings, as when decimal commas split the position. Use decimal points.</source>
<translation>सेल शीर्षकों से अधिक हैं, जैसा दशमलव की जगह कॉमा से लोकेशन बँट जाने पर होता है। दशमलव के लिए बिंदु लगाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The position is 0,0, which stands for a missing one.</source>
<translation>लोकेशन 0,0 है, जिसका अर्थ है कि लोकेशन दर्ज नहीं हुई।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The position is out of range. Look for a lost decimal point or a wrong CRS.</source>
<translation>लोकेशन मान्य सीमा से बाहर है। देखें कि दशमलव छूट तो नहीं गया या CRS गलत तो नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>Latitude and longitude (or easting and northing) seem to be swapped.</source>
<translation>अक्षांश और देशांतर (या ईस्टिंग और नॉर्दिंग) आपस में बदले हुए लगते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The position is hundreds of kilometres from the rest of its gang. Look for a slipped digit.</source>
<translation>यह लोकेशन गिरोह की बाकी लोकेशन से सैकड़ों किलोमीटर दूर है। देखें कि कोई अंक गलत तो नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>QGIS left this row out when it loaded the file. Load the file with no geometry, or give its path.</source>
<translation>फ़ाइल खोलते समय QGIS ने यह पंक्ति छोड़ दी। फ़ाइल को बिना ज्यामिति (No geometry) के खोलें, या उसका पाथ दें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The grid reference lacks its zone and square. Write it whole, as in 45Q UF 245 583.</source>
<translation>ग्रिड संदर्भ में ज़ोन और वर्ग नहीं है। इसे पूरा लिखें, जैसे 45Q UF 245 583।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The UTM zone is missing, or does not fit the position. Write it with its letter, as in 45Q or 45N.</source>
<translation>UTM ज़ोन नहीं दिया है, या लोकेशन से मेल नहीं खाता। उसे अक्षर के साथ लिखें, जैसे 45Q या 45N।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The link holds no position. A shortened link needs the network, which this plugin never uses. Open it in a browser, and copy the coordinates or the full link.</source>
<translation>लिंक में कोई लोकेशन नहीं है। छोटे किए गए लिंक के लिए नेटवर्क चाहिए, जिसका यह प्लगइन कभी उपयोग नहीं करता। उसे ब्राउज़र में खोलकर निर्देशांक या पूरा लिंक कॉपी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The gang, date or position is a spreadsheet's error, such as #REF! or #N/A. Mend the formula, or type the value.</source>
<translation>गिरोह, तारीख या लोकेशन की जगह स्प्रेडशीट की त्रुटि है, जैसे #REF! या #N/A। सूत्र सुधारें, या मान टाइप करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The grid reference has lost or gained a figure, or its letters do not fit its zone. Give its two halves the same number of figures, with any leading zero, as in 45Q UF 245 083. In UTM, write all the figures, as in 45Q 324500 2508300.</source>
<translation>ग्रिड संदर्भ में कोई अंक कम या अधिक है, या उसके अक्षर उसके ज़ोन से मेल नहीं खाते। उसके दोनों हिस्सों में बराबर अंक लिखें, शुरू के शून्य सहित, जैसे 45Q UF 245 083। UTM में सभी अंक लिखें, जैसे 45Q 324500 2508300।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The position lies far outside the area for which its CRS is made. Look for a lost figure, and check the CRS against the map's margin.</source>
<translation>लोकेशन उस क्षेत्र से बहुत बाहर है जिसके लिए उसका CRS बना है। देखें कि कोई अंक तो नहीं छूटा, और CRS को नक्शे के हाशिये से मिलाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The link gives directions, and does not say where they end. Drop a pin on the place, and copy the pin's coordinates or link.</source>
<translation>यह लिंक रास्ता बताता है, पर यह नहीं कि वह कहाँ खत्म होता है। स्थान पर पिन लगाएँ, और पिन के निर्देशांक या लिंक कॉपी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>The link holds two positions, and does not say which is the place. Copy the place's coordinates.</source>
<translation>लिंक में दो लोकेशन हैं, और पता नहीं चलता कि स्थान कौन-सा है। स्थान के निर्देशांक कॉपी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/parse/faults.py" />
<source>There is neither a beat nor a position.</source>
<translation>न बीट लिखी है, न लोकेशन।</translation>
</message>
<message>
<location filename="../gang_predictor/records/pasted.py" />
<source>An easting and a northing need their UTM zone in front, as in 45Q 324500 2558300.</source>
<translation>ईस्टिंग और नॉर्दिंग से पहले उनका UTM ज़ोन लिखें, जैसे 45Q 324500 2558300।</translation>
</message>
<message>
<location filename="../gang_predictor/records/patrol_register.py" />
<source>the result is not known, so it only counts as a patrol. Write "nothing found", "sighting" or "did not go".</source>
<translation>नतीजा पहचाना नहीं गया, इसलिए इसे केवल गश्त गिना गया है। "कुछ नहीं मिला", "साइटिंग" या "नहीं गए" लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/reader.py" />
<source>The file is empty, without even its headings. If a save failed, go back to a copy.</source>
<translation>फ़ाइल खाली है, उसमें शीर्षक भी नहीं हैं। यदि वह ठीक से सहेजी नहीं गई, तो कोई पिछली प्रति लें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/reader.py" />
<source>the far position is used, as confirmed.</source>
<translation>पुष्टि के अनुसार दूर की लोकेशन ली गई है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/reader.py" />
<source>the position is far from the others. Look for a slipped digit.</source>
<translation>यह लोकेशन बाकी से बहुत दूर है। देखें कि कोई अंक गलत तो नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/registers.py" />
<source>the position is over {km:.0f} km from every sighting. Check its CRS, and theirs.</source>
<translation>लोकेशन हर साइटिंग से {km:.0f} किमी से अधिक दूर है। इसका और साइटिंग का CRS जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/registers.py" />
<source>{parameter} has {count:,} rows, and the limit is {limit:,}. Keep only the years or the region that you need.</source>
<translation>{parameter} में {count:,} पंक्तियाँ हैं, जबकि सीमा {limit:,} है। केवल ज़रूरी वर्ष या इलाका रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/registers.py" />
<source>{parameter} has no rows that can be used.</source>
<translation>{parameter} में उपयोग लायक कोई पंक्ति नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/records/registers.py" />
<source>Check that it is not empty, and that no selection or filter hides its rows.</source>
<translation>देखें कि वह खाली तो नहीं, और किसी चयन या फ़िल्टर से उसकी पंक्तियाँ छिपी तो नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/registers.py" />
<source>the tip is for a gang with no sightings, and is not used. Check the spelling.</source>
<translation>गुप्त सूचना ऐसे गिरोह की है जिसकी कोई साइटिंग नहीं है, इसलिए नहीं ली गई। वर्तनी जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/registers.py" />
<source>the tip is over {km:.0f} km from every sighting. Look for a slipped digit.</source>
<translation>गुप्त सूचना हर साइटिंग से {km:.0f} किमी से अधिक दूर है। देखें कि कोई अंक गलत तो नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/request.py" />
<source>{setting} of the "Import records" tool (and use its result here)</source>
<translation>"रिकॉर्ड आयात करें" टूल (जिसका नतीजा फिर यहाँ दें) के {setting}</translation>
</message>
<message>
<location filename="../gang_predictor/records/retyped.py" />
<source>the register puts {gang} at another place on {date} ({rows}), so this entry is not used. Delete it, or type it into the register if both are right.</source>
<translation>रजिस्टर में {gang} {date} को दूसरे स्थान पर है ({rows}), इसलिए यह प्रविष्टि नहीं ली गई। इसे मिटाएँ, या दोनों सही हों तो इसे रजिस्टर में लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/retyped.py" />
<source>now in the register too, and counted once.</source>
<translation>अब रजिस्टर में भी है, और एक बार गिनी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/records/retyped.py" />
<source>{count} entry is read with the register.</source>
<translation>{count} प्रविष्टि रजिस्टर के साथ पढ़ी गई।</translation>
</message>
<message>
<location filename="../gang_predictor/records/retyped.py" />
<source>{count} entries are read with the register.</source>
<translation>{count} प्रविष्टियाँ रजिस्टर के साथ पढ़ी गईं।</translation>
</message>
<message>
<location filename="../gang_predictor/records/secret_rows.py" />
<source>Give each a file, a worksheet or a layer of its own, here and in the panel's set-up.</source>
<translation>हर एक के लिए अलग फ़ाइल, वर्कशीट या लेयर रखें, यहाँ भी और पैनल के इनपुट में भी।</translation>
</message>
<message>
<location filename="../gang_predictor/records/secret_rows.py" />
<source>Choose another layer, or rename this one if it holds none.</source>
<translation>दूसरी लेयर चुनें, या इसमें वे न हों तो इसका नाम बदलें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/secret_rows.py" />
<source>Most of its rows have the day and the place of one of those. Choose another layer.</source>
<translation>इसकी अधिकतर पंक्तियों का दिन और स्थान उन्हीं में से किसी का है। दूसरी लेयर चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/records/secret_rows.py" />
<source>This seems to hold the {secret}, which must never shape a field copy or be drawn.</source>
<translation>लगता है इसमें {secret} हैं, जिनका फ़ील्ड प्रति पर कभी असर नहीं होना चाहिए और जिन्हें नक्शे पर कभी नहीं दिखाना चाहिए।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/content.py" />
<source>Office copy: not for the field</source>
<translation>कार्यालय प्रति: फ़ील्ड के लिए नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/content.py" />
<source>Field copy</source>
<translation>फ़ील्ड प्रति</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/content.py" />
<source>Expert prior: {gang}, {date}</source>
<translation>विशेषज्ञ आकलन: {gang}, {date}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/content.py" />
<source>Forecast: {gang}, {date}</source>
<translation>पूर्वानुमान: {gang}, {date}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/export.py" />
<source>the file cannot be opened</source>
<translation>फ़ाइल खुल नहीं रही है</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/export.py" />
<source>This QGIS cannot georeference a PDF, as its GDAL cannot read one.</source>
<translation>यह QGIS PDF को जियोरेफ़रेंस नहीं कर सकता, क्योंकि इसका GDAL PDF नहीं पढ़ सकता।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/export.py" />
<source>the file is incomplete</source>
<translation>फ़ाइल अधूरी है</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/grids.py" />
<source>Latitude and longitude: WGS 84. The map is too wide for one UTM grid.</source>
<translation>अक्षांश-देशांतर: WGS 84। नक्शा एक UTM ग्रिड से अधिक चौड़ा है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/grids.py" />
<source>Grid: UTM zone {zone}, every {km:,.0f} km, figures in km.</source>
<translation>ग्रिड: UTM ज़ोन {zone}, हर {km:,.0f} किमी पर, अंक किमी में।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/grids.py" />
<source>Grid: UTM zone {west} (west), UTM zone {east} (east), every {km:,.0f} km.</source>
<translation>ग्रिड: UTM ज़ोन {west} (पश्चिम), UTM ज़ोन {east} (पूर्व), हर {km:,.0f} किमी पर।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/grids.py" />
<source>Datum: WGS 84. The arrow points to true north.</source>
<translation>डेटम: WGS 84। तीर वास्तविक उत्तर दिखाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/layers.py" />
<source>Camps on the sheet</source>
<translation>शीट के कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/layers.py" />
<source>Villages on the sheet</source>
<translation>शीट के गाँव</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/layers.py" />
<source>Jurisdictions on the sheet</source>
<translation>शीट पर क्षेत्राधिकार</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/layers.py" />
<source>Boundaries on the sheet</source>
<translation>शीट की सीमाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/layers.py" />
<source>Forest on the sheet</source>
<translation>शीट का वन</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/layers.py" />
<source>Zone outlines on the sheet</source>
<translation>शीट पर ज़ोन की रूपरेखा</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/layers.py" />
<source>Last sightings</source>
<translation>हाल की साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/layers.py" />
<source>Mostly forest nearby</source>
<translation>आसपास अधिकतर वन</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/lettering.py" />
<source>This computer has no Devanagari font, so Hindi will show as boxes. Install one, such as Nirmala UI, Noto Sans Devanagari or Lohit Devanagari, and restart QGIS.</source>
<translation>इस कंप्यूटर में देवनागरी फ़ॉन्ट नहीं है, इसलिए हिन्दी की जगह डिब्बे दिखेंगे। Nirmala UI, Noto Sans Devanagari या Lohit Devanagari जैसा कोई फ़ॉन्ट इंस्टॉल करें और QGIS दोबारा चालू करें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/maps.py" />
<source>km</source>
<translation>किमी</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/page_maps.py" />
<source>Camp to alert</source>
<translation>सतर्क करने योग्य कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/pagination.py" />
<source>Scale 1:{scale:,.0f}</source>
<translation>पैमाना 1:{scale:,.0f}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/panel.py" />
<source>Continued on a further page.</source>
<translation>शेष आगे के पृष्ठ पर।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/symbols.py" />
<source>Village</source>
<translation>गाँव</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/symbols.py" />
<source>Boundary</source>
<translation>सीमा</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/symbols.py" />
<source>Jurisdiction</source>
<translation>क्षेत्राधिकार</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/template.py" />
<source>"{name}" is not a QGIS layout template. Save one with Layout &gt; Save as Template.</source>
<translation>"{name}" QGIS का लेआउट टेम्पलेट नहीं है। Layout &gt; Save as Template से टेम्पलेट सहेजें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/template.py" />
<source>Cannot read the template {path}: {reason}.</source>
<translation>टेम्पलेट {path} पढ़ा नहीं जा सका: {reason}।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/layout/template.py" />
<source>The template "{name}" has no map on its first page. Add one.</source>
<translation>टेम्पलेट "{name}" के पहले पृष्ठ पर कोई नक्शा नहीं है। एक नक्शा जोड़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_gpx.py" />
<source>{party}, {date}: beat {beat}</source>
<translation>{party}, {date}: बीट {beat}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Patrol order</source>
<translation>गश्त आदेश</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>{party}: beat {beat}</source>
<translation>{party}: बीट {beat}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Your beat</source>
<translation>आपकी बीट</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>No beat is left within your reach on this day. Ask your officer for orders.</source>
<translation>इस दिन आपकी पहुँच में कोई बीट नहीं बची। अपने अधिकारी से आदेश लें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Its middle</source>
<translation>इसका मध्य</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>The order is for the whole beat. Its middle only helps you to find it.</source>
<translation>आदेश पूरी बीट के लिए है। इसका मध्य केवल इसे ढूँढने में मदद के लिए है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>From your camp</source>
<translation>आपके कैंप से</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>From the nearest camp</source>
<translation>निकटतम कैंप से</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Distance</source>
<translation>दूरी</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Bearing</source>
<translation>दिक्मान</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>In a straight line to the middle, from true north. Choose and vary your own way.</source>
<translation>मध्य तक सीधी रेखा में, वास्तविक उत्तर से। अपना रास्ता खुद चुनें और बदलते रहें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Report back</source>
<translation>वापसी पर रिपोर्ट</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Tick one, and return this page.</source>
<translation>एक पर टिक करें, और यह पृष्ठ लौटाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Went, found nothing</source>
<translation>गए, कुछ नहीं मिला</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Time</source>
<translation>समय</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Grid reference</source>
<translation>ग्रिड संदर्भ</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>What was seen</source>
<translation>क्या देखा</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Party leader</source>
<translation>दल प्रभारी</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Release</source>
<translation>जारी करने की स्वीकृति</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>This page is an order only once an officer has signed it.</source>
<translation>अधिकारी के हस्ताक्षर के बाद ही यह पृष्ठ आदेश है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/order_page.py" />
<source>Officer</source>
<translation>अधिकारी</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>Patrol plan, day {number} of {count}</source>
<translation>गश्त योजना, {count} में से दिन {number}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>Patrol plan</source>
<translation>गश्त योजना</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>This is a proposal. An officer releases the orders and the camp warnings.</source>
<translation>यह एक प्रस्ताव है। आदेश और कैंप चेतावनियाँ अधिकारी जारी करता है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>Orders, by party</source>
<translation>आदेश, दल के अनुसार</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>Expected</source>
<translation>अपेक्षित</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>Rests on a tip</source>
<translation>गुप्त सूचना पर आधारित</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>No beat left in reach</source>
<translation>पहुँच में कोई बीट नहीं बची</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>Likely ground that no party can reach</source>
<translation>संभावित इलाका जहाँ कोई दल नहीं पहुँच सकता</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>A gang within {km:g} km</source>
<translation>{km:g} किमी के भीतर कोई गिरोह</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>Camps not listed: {count:,}, at most {most}.</source>
<translation>सूची से बाहर के कैंप: {count:,}, अधिकतम {most}।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>Resting</source>
<translation>विराम पर</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/plan_page.py" />
<source>Likely, out of reach</source>
<translation>संभावित, पहुँच से बाहर</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/printer.py" />
<source>Patrol orders: {party}, {date}</source>
<translation>गश्त आदेश: {party}, {date}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/printer.py" />
<source>Patrol orders: {date}</source>
<translation>गश्त आदेश: {date}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/orders/printer.py" />
<source>Patrol plan: {date}</source>
<translation>गश्त योजना: {date}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/page_printer.py" />
<source>A close-up has no landmark: nothing of {villages} or {roads} lies on it.</source>
<translation>एक निकट दृश्य में कोई पहचान-चिह्न नहीं है: {villages} या {roads} में से कुछ भी उस पर नहीं पड़ता।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/page_printer.py" />
<source>A close-up has no landmark to find one's way by. Give {villages} or {roads}.</source>
<translation>एक निकट दृश्य में रास्ता ढूँढने के लिए कोई पहचान-चिह्न नहीं है। {villages} या {roads} दें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/page_printer.py" />
<source>The orders have no landmark to find one's way by. Give {villages} or {roads}.</source>
<translation>आदेशों में रास्ता ढूँढने के लिए कोई पहचान-चिह्न नहीं है। {villages} या {roads} दें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/patrol_map.py" />
<source>This forecast has no zone, as its study area lies far from the gang. Choose another.</source>
<translation>इस पूर्वानुमान में कोई ज़ोन नहीं है, क्योंकि इसका अध्ययन क्षेत्र गिरोह से बहुत दूर है। कोई और चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/patrol_map.py" />
<source>To edit the sheet, open "{name}" under Project &gt; Layouts.</source>
<translation>शीट में बदलाव के लिए Project &gt; Layouts में "{name}" खोलें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/printer.py" />
<source>Only the first {count} pages are kept under Project &gt; Layouts. The folder's project has all.</source>
<translation>Project &gt; Layouts में केवल पहले {count} पृष्ठ रखे गए हैं। फ़ोल्डर के प्रोजेक्ट में सभी हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/printer.py" />
<source>All gangs</source>
<translation>सभी गिरोह</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/printer.py" />
<source>Patrol map</source>
<translation>गश्त नक्शा</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/project_group.py" />
<source>Rasters</source>
<translation>रास्टर</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/project_group.py" />
<source>Sheet background</source>
<translation>शीट की पृष्ठभूमि</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/tables.py" />
<source>The forest map "{name}" must run from 0 to 1, as Classify forest and Forest density make it. To draw any other map in its own colours, choose it among the other layers.</source>
<translation>वन नक्शे "{name}" के मान 0 से 1 तक होने चाहिए, जैसे "वन का वर्गीकरण" और "वन घनत्व" बनाते हैं। कोई और नक्शा उसके अपने रंगों में दिखाना हो, तो उसे "अन्य लेयरें" में चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Close-ups: {pages}</source>
<translation>निकट दृश्य: {pages}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>This is a close-up. The whole map is on page {page}.</source>
<translation>यह निकट दृश्य है। पूरा नक्शा पृष्ठ {page} पर है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>The sector is too large for this page, and runs off the map.</source>
<translation>सेक्टर इस पृष्ठ से बड़ा है और नक्शे के बाहर तक जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Latitude, longitude</source>
<translation>अक्षांश, देशांतर</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Distance, bearing</source>
<translation>दूरी, दिक्मान</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Zone 1 is too small to be divided into sectors.</source>
<translation>ज़ोन 1 इतना छोटा है कि सेक्टरों में नहीं बँट सकता।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Where to look</source>
<translation>कहाँ खोजें</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Other sectors</source>
<translation>अन्य सेक्टर</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>No camp is within {km:g} km of {sectors}.</source>
<translation>{sectors} से {km:g} किमी के भीतर कोई कैंप नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>The sectors are zone 1, smoothed.</source>
<translation>सेक्टर ज़ोन 1 का ही सरल रूप हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Bearings run from the camp to the sector's middle, from true north.</source>
<translation>दिक्मान कैंप से सेक्टर के मध्य की ओर, वास्तविक उत्तर से हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Within the outline</source>
<translation>रूपरेखा के भीतर</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Anywhere else</source>
<translation>कहीं और</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>{zone}, the next {area}: {share}, included above</source>
<translation>{zone}, अगले {area}: {share}, ऊपर शामिल</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>On the grid, {letter} is at {east}, {north}.</source>
<translation>ग्रिड पर {letter} यहाँ है: {east}, {north}।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>{km} km, {bearing:03}°</source>
<translation>{km} किमी, {bearing:03}°</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>How far to trust it</source>
<translation>कितना भरोसा करें</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>The last sighting lies off this map.</source>
<translation>अंतिम साइटिंग इस नक्शे से बाहर है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>There are too few sightings to say how often zone 1 has held the next one.</source>
<translation>साइटिंग इतनी कम हैं कि कहा नहीं जा सकता कि अगली साइटिंग कितनी बार ज़ोन 1 में रही।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Zone 1 held {hits} of the last {trials} sightings ({rate}), each forecast from the gang's earlier sightings alone.</source>
<translation>पिछली {trials} में से {hits} साइटिंग ({rate}) ज़ोन 1 में रहीं। हर पूर्वानुमान केवल गिरोह की उससे पहले की साइटिंग से बना था।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Zone 1 held {hits} of the last {trials} sightings ({rate}), each forecast as this map is.</source>
<translation>पिछली {trials} साइटिंग में से {hits} ज़ोन 1 में रहीं ({rate}); हर पूर्वानुमान इसी नक्शे की तरह बना।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Zone 1 held {hits} of the last {trials} sightings ({rate}), each forecast without tips.</source>
<translation>पिछली {trials} साइटिंग में से {hits} ज़ोन 1 में रहीं ({rate}); हर पूर्वानुमान गुप्त सूचनाओं के बिना बना।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Camps to alert</source>
<translation>सतर्क करने योग्य कैंप</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>No camps were given.</source>
<translation>कोई कैंप नहीं दिया गया।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>No camp has {share} of the probability within {km:g} km. The nearest to zone 1 is:</source>
<translation>किसी भी कैंप के {km:g} किमी के भीतर संभावना {share} तक नहीं पहुँचती। ज़ोन 1 के सबसे पास का कैंप:</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Probability that the gang is within {km:g} km:</source>
<translation>गिरोह के {km:g} किमी के भीतर होने की संभावना:</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Reaches {sectors}</source>
<translation>पहुँच: {sectors}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Further camps with {share} or more: {count:,}.</source>
<translation>{share} या अधिक वाले अन्य कैंप: {count:,}।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Inside zone 1</source>
<translation>ज़ोन 1 के भीतर</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Zone 1 is {km} km to the {direction}</source>
<translation>ज़ोन 1 यहाँ से {km} किमी {direction} में</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/gang_page.py" />
<source>Jurisdictions</source>
<translation>क्षेत्राधिकार</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/overview.py" />
<source>What changed</source>
<translation>क्या बदला</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/overview.py" />
<source>Probability in its sectors</source>
<translation>इसके सेक्टरों में संभावना</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/overview.py" />
<source>The map shows only each gang's leading sectors. Its own page has them all.</source>
<translation>नक्शे में हर गिरोह के केवल प्रमुख सेक्टर हैं। उसके अपने पृष्ठ पर सभी हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/overview.py" />
<source>Sector {letter} ({share}): {place}</source>
<translation>सेक्टर {letter} ({share}): {place}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/overview.py" />
<source>Its nearest camp: {camp}, {km} km</source>
<translation>इसका निकटतम कैंप: {camp}, {km} किमी</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/overview.py" />
<source>Alert first: {camp}</source>
<translation>पहले सतर्क करें: {camp}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/overview.py" />
<source>Long unseen, not mapped</source>
<translation>अरसे से नहीं दिखे, नक्शा नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/overview.py" />
<source>Outside the study area</source>
<translation>अध्ययन क्षेत्र से बाहर</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/wording.py" />
<source>p. {page}</source>
<translation>पृ. {page}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/wording.py" />
<source>sector {letters}</source>
<translation>सेक्टर {letters}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/wording.py" />
<source>sectors {letters}</source>
<translation>सेक्टर {letters}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/wording.py" />
<source>{share} of the probability lies outside the study area.</source>
<translation>{share} संभावना अध्ययन क्षेत्र से बाहर है।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/wording.py" />
<source>Zones 2 to {last}</source>
<translation>ज़ोन 2 से {last}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/wording.py" />
<source>Made {time}</source>
<translation>बनाने का समय {time}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/wording.py" />
<source>Page {page} of {pages}</source>
<translation>पृष्ठ {page} / {pages}</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/wording.py" />
<source>Continued on page {page}</source>
<translation>शेष पृष्ठ {page} पर</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/text/wording.py" />
<source>Machine-translated from English</source>
<translation>अंग्रेज़ी से मशीनी अनुवाद</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/tip_guard.py" />
<source>The layer "{name}" is left off the sheet, as it may show tips.</source>
<translation>लेयर "{name}" शीट पर नहीं दिखाई गई, क्योंकि उसमें गुप्त सूचनाएँ हो सकती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/sheets/tip_guard.py" />
<source>Most points of {layers} lie on tips. If that is a copy of the tips, take it out of {chosen}. If it is not, write its name in {safe}: a layer that vanished from the field copy would show where a tip is.</source>
<translation>{layers} के अधिकतर बिंदु गुप्त सूचनाओं के स्थान पर हैं। यदि यह गुप्त सूचनाओं की प्रति है, तो इसे {chosen} से हटाएँ। यदि नहीं, तो इसका नाम {safe} में लिखें: फ़ील्ड प्रति से कोई लेयर गायब होने पर गुप्त सूचना का स्थान पता चल जाएगा।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithm.py" />
<source>Prepare</source>
<translation>तैयारी</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithm.py" />
<source>Check</source>
<translation>जाँच</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithm.py" />
<source>This QGIS lacks {libraries}, which Gang Predictor needs. Ask your administrator to install {packages} (in OSGeo4W Setup on Windows, or with the package manager on Linux), or to install QGIS from its standalone installer, which includes them.</source>
<translation>इस QGIS में {libraries} नहीं है, जो Gang Predictor के लिए ज़रूरी है। अपने एडमिनिस्ट्रेटर से {packages} इंस्टॉल करवाएँ (Windows पर OSGeo4W Setup से, Linux पर पैकेज मैनेजर से), या QGIS को उसके standalone इंस्टॉलर से इंस्टॉल करवाएँ, जिसमें ये शामिल हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/backtest.py" />
<source>Back-test</source>
<translation>बैक-टेस्ट</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/backtest.py" />
<source>Tells you how often the forecast would have been right on your own records. For each gang's 4th sighting on, it makes the forecast that you would have had that morning, and checks it against where the gang was seen. The report compares the models with each other and with two simple methods. With parties, it scores the patrol plans too.</source>
<translation>बताता है कि आपके अपने रिकॉर्ड पर पूर्वानुमान कितनी बार सही होता। हर गिरोह की चौथी साइटिंग से आगे, यह वही पूर्वानुमान बनाता है जो उस सुबह आपके पास होता, और उसे उस जगह से मिलाता है जहाँ गिरोह देखा गया। रिपोर्ट मॉडलों की आपस में और दो सरल तरीकों से तुलना करती है। दल दिए हों तो यह गश्त योजनाओं को भी जाँचता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/backtest.py" />
<source>Left empty, the period has no limit on that side.</source>
<translation>खाली छोड़ने पर उस ओर अवधि की कोई सीमा नहीं रहती।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/backtest.py" />
<source>Also try other thresholds for the expert prior</source>
<translation>विशेषज्ञ आकलन के अन्य सीमा-मान भी आज़माएँ</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/backtest.py" />
<source>Repeats the test with each threshold set lower and higher, and adds the results to the report.</source>
<translation>हर सीमा-मान को घटाकर और बढ़ाकर जाँच दोहराता है, और नतीजे रिपोर्ट में जोड़ता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/backtest.py" />
<source>Scores</source>
<translation>स्कोर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/backtest.py" />
<source>A row for each forecast of the chosen model.</source>
<translation>चुने गए मॉडल के हर पूर्वानुमान की एक पंक्ति।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/backtest.py" />
<source>A report to print or pass on. It holds no positions.</source>
<translation>छापने या आगे भेजने के लिए रिपोर्ट। इसमें कोई लोकेशन नहीं होती।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Forecasts every gang, and prints an overview and a patrol map for each in patrol_maps.pdf. The folder also gets the camps to alert, the sectors for the radio, phones and GPS units, the rasters and a QGIS project. When a tip shapes a map, the subfolder field gets a copy without tips. With parties it also has a patrol plan, and each party's orders.</source>
<translation>हर गिरोह का पूर्वानुमान बनाता है, और patrol_maps.pdf में एक सारांश तथा हर गिरोह का गश्त नक्शा छापता है। फ़ोल्डर में सतर्क किए जाने वाले कैंप, रेडियो, फ़ोन और GPS यंत्रों के लिए सेक्टर, रास्टर और एक QGIS प्रोजेक्ट भी आते हैं। जब किसी नक्शे पर गुप्त सूचना का असर हो, तो सबफ़ोल्डर field में बिना गुप्त सूचनाओं की प्रति बनती है। दल दिए हों तो इसमें गश्त योजना और हर दल के आदेश भी होते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>A zone that a tip has shaped can give away its source. Ticked, nothing in the folder depends on any tip.</source>
<translation>गुप्त सूचना से प्रभावित ज़ोन से उसका स्रोत उजागर हो सकता है। टिक करने पर फ़ोल्डर की कोई भी चीज़ किसी गुप्त सूचना पर निर्भर नहीं रहती।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Field copy, made without tips</source>
<translation>फ़ील्ड प्रति, गुप्त सूचनाओं के बिना</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Pages as pictures too</source>
<translation>पृष्ठों के चित्र भी बनाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Also writes each page as a PNG.</source>
<translation>हर पृष्ठ को PNG के रूप में भी सहेजता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Briefing folder</source>
<translation>ब्रीफ़िंग का फ़ोल्डर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>An earlier briefing in this folder is replaced.</source>
<translation>इस फ़ोल्डर में पहले की ब्रीफ़िंग हो तो नई उसकी जगह ले लेगी।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Patrol maps</source>
<translation>गश्त नक्शे</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Patrol maps without tips</source>
<translation>गुप्त सूचनाओं के बिना गश्त नक्शे</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Briefing project</source>
<translation>ब्रीफ़िंग का प्रोजेक्ट</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>All the orders, for printing</source>
<translation>सभी आदेश, छापने के लिए</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Packs</source>
<translation>पैक</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>A tip shapes a map</source>
<translation>किसी नक्शे पर गुप्त सूचना का असर है</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>A folder for each jurisdiction or each camp, with only the gangs and camps that concern it. Packs are made without tips, and may be sent.</source>
<translation>हर क्षेत्राधिकार या हर कैंप के लिए एक फ़ोल्डर, जिसमें केवल उससे जुड़े गिरोह और कैंप होते हैं। पैक गुप्त सूचनाओं के बिना बनते हैं, और भेजे जा सकते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>None</source>
<translation>कोई नहीं</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>By jurisdiction</source>
<translation>क्षेत्राधिकार के अनुसार</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>By camp</source>
<translation>कैंप के अनुसार</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>The folder of the briefing to compare with. Left empty, it is the latest of an earlier day among the dated folders beside this one.</source>
<translation>उस ब्रीफ़िंग का फ़ोल्डर जिससे तुलना करनी है। खाली छोड़ने पर, इसके पास के तारीख वाले फ़ोल्डरों में से किसी पिछले दिन की सबसे नई ब्रीफ़िंग ली जाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>Last briefing</source>
<translation>पिछली ब्रीफ़िंग</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>The patrol maps are in {path}</source>
<translation>गश्त नक्शे यहाँ हैं: {path}</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>The field copy is in {path}</source>
<translation>फ़ील्ड प्रति यहाँ है: {path}</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>The packs are in {path}</source>
<translation>पैक यहाँ हैं: {path}</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/briefing.py" />
<source>The orders are in {path}</source>
<translation>आदेश यहाँ हैं: {path}</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>Classify forest</source>
<translation>वन का वर्गीकरण</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>Makes one forest map from satellite scenes and polygons that you have drawn on them. Each scene learns from the polygons on its own clear ground, so each needs some on forest and some on other land. A scene without both is left out, with a warning. Where scenes overlap, a clear pixel fills a cloudy one.
Run Prepare forest training first to get a layer to draw on, and Forest density afterwards.</source>
<translation>उपग्रह सीन और उन पर आपके बनाए पॉलीगॉन से एक वन नक्शा बनाता है। हर सीन अपने ही साफ़ भाग पर बने पॉलीगॉन से सीखता है, इसलिए हर सीन में कुछ पॉलीगॉन वन पर और कुछ अन्य भूमि पर चाहिए। जिस सीन में दोनों न हों, वह चेतावनी देकर छोड़ दिया जाता है। जहाँ कई सीन एक ही जगह पर हैं, वहाँ बादल वाले पिक्सेल की जगह साफ़ पिक्सेल लिया जाता है।
नमूने बनाने की लेयर पाने के लिए पहले "वन के नमूनों की तैयारी" चलाएँ, और बाद में "वन घनत्व"।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>Training</source>
<translation>नमूने</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>Polygons or points, each on one kind of land. About ten for each kind in each scene is a good start.</source>
<translation>पॉलीगॉन या बिंदु, हर एक केवल एक तरह की भूमि पर। शुरुआत के लिए हर सीन में हर तरह के लगभग दस ठीक हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>Class field</source>
<translation>श्रेणी का फ़ील्ड</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>The field that says what each feature lies on, as text or as a number.</source>
<translation>वह फ़ील्ड जो शब्द या संख्या में बताता है कि हर फ़ीचर किस तरह की भूमि पर है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>Forest classes</source>
<translation>वन की श्रेणियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>The classes that are forest, with commas between them. Capitals do not matter.</source>
<translation>वे श्रेणियाँ जो वन हैं, कॉमा लगाकर लिखें। छोटे-बड़े अक्षरों से फ़र्क नहीं पड़ता।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>1 for forest, 0 for other land, and nodata where unknown.</source>
<translation>वन के लिए 1, अन्य भूमि के लिए 0, और जहाँ पता नहीं वहाँ nodata।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>Accuracy, forest area and cloud for each scene, and training that looks mislabelled.</source>
<translation>हर सीन की सटीकता, वन क्षेत्रफल और बादल, तथा वे नमूने जिनकी श्रेणी गलत लगती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/classify_forest.py" />
<source>Held-out accuracy (0-1)</source>
<translation>जाँच में सटीकता (0-1)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/example.py" />
<source>Example district</source>
<translation>उदाहरण ज़िला</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/example.py" />
<source>Writes a wholly invented district to practise on: a boundary, forest, camps with their parties, villages, a patrol log, graded tips and other registers, a satellite scene with its training, and three gangs seen over 1,305 days. Open example.qgz in the folder.</source>
<translation>अभ्यास के लिए एक पूरी तरह काल्पनिक ज़िला बनाता है: सीमा, वन, अपने दलों सहित कैंप, गाँव, गश्त लॉग, ग्रेड सहित गुप्त सूचनाएँ और अन्य रजिस्टर, नमूनों सहित एक उपग्रह सीन, और 1,305 दिनों में देखे गए तीन गिरोह। फ़ोल्डर में example.qgz खोलें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/example.py" />
<source>Random seed</source>
<translation>रैंडम सीड</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/example.py" />
<source>Each seed invents another district.</source>
<translation>हर सीड से एक अलग ज़िला बनता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/example.py" />
<source>The invented records end just before this day.</source>
<translation>काल्पनिक रिकॉर्ड इस दिन से ठीक पहले खत्म होते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/example.py" />
<source>Example folder</source>
<translation>उदाहरण का फ़ोल्डर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/example.py" />
<source>Where the project and its layers are written.</source>
<translation>जहाँ प्रोजेक्ट और उसकी लेयरें सहेजी जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/example.py" />
<source>Example project</source>
<translation>उदाहरण का प्रोजेक्ट</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/expert_prior.py" />
<source>Expert prior</source>
<translation>विशेषज्ञ आकलन</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/expert_prior.py" />
<source>Maps where experienced officers would look, with no model: dense forest away from camps and near the last sightings, and the surroundings of live tips. A forecast blends this map in. Its levels are flat and never split, so the legend gives their true areas.</source>
<translation>बिना किसी मॉडल के वह इलाका दिखाता है जहाँ अनुभवी अधिकारी खोजते: कैंपों से दूर और हाल की साइटिंग के पास का घना वन, और सक्रिय गुप्त सूचनाओं के आसपास का इलाका। पूर्वानुमान में यह नक्शा मिलाया जाता है। इसके स्तर एक-समान होते हैं और बाँटे नहीं जाते, इसलिए संकेत-सूची में उनका असली क्षेत्रफल दिया जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/fit.py" />
<source>Fit the model</source>
<translation>मॉडल फ़िट करें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/fit.py" />
<source>Shows what the records teach the model, sighting by sighting: its memory θ and its step h, each with a 95% interval, and which sightings carry today's forecast. A forecast fits itself, so this is for understanding and need not be run first.</source>
<translation>दिखाता है कि हर साइटिंग के साथ मॉडल रिकॉर्ड से क्या सीखता है: उसकी स्मृति θ और कदम h, दोनों 95% अंतराल के साथ, और यह कि आज का पूर्वानुमान किन साइटिंग पर टिका है। पूर्वानुमान अपने आप फ़िट हो जाता है, इसलिए यह केवल समझने के लिए है; इसे पहले चलाना ज़रूरी नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/fit.py" />
<source>The day whose forecast is explained. If it is set, only sightings before it are used.</source>
<translation>वह दिन जिसका पूर्वानुमान समझाना है। तारीख भरने पर केवल उससे पहले की साइटिंग ली जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/fit.py" />
<source>Estimates</source>
<translation>अनुमान</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/fit.py" />
<source>θ and h after each sighting, with 95% intervals.</source>
<translation>हर साइटिंग के बाद θ और h, 95% अंतराल के साथ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/fit.py" />
<source>Charts of the estimates, each with a plain reading.</source>
<translation>अनुमानों के चार्ट, हर एक का अर्थ सरल भाषा में।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forecast.py" />
<source>Maps where one gang is most likely to be on one day. The likeliest 500 km² are red and the next 500 yellow, and the legend gives the probability of each. Only the sightings are needed; forest density, camps and tips refine the map.</source>
<translation>नक्शे पर दिखाता है कि किसी एक दिन किसी एक गिरोह के कहाँ होने की संभावना सबसे अधिक है। सबसे संभावित 500 वर्ग किमी लाल और अगले 500 पीले होते हैं, और संकेत-सूची में दोनों की संभावना दी जाती है। केवल साइटिंग ज़रूरी हैं; वन घनत्व, कैंप और गुप्त सूचनाओं से नक्शा और निखरता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forecast.py" />
<source>Probability per km², styled by zone.</source>
<translation>प्रति वर्ग किमी संभावना, ज़ोन के रंगों में।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forecast.py" />
<source>Each zone as a polygon, with its area and probability.</source>
<translation>हर ज़ोन का पॉलीगॉन, उसके क्षेत्रफल और संभावना के साथ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forecast.py" />
<source>Memory θ (days)</source>
<translation>स्मृति θ (दिन)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forecast.py" />
<source>Step h (km)</source>
<translation>कदम h (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forecast.py" />
<source>Zones: {gang}, {date}</source>
<translation>ज़ोन: {gang}, {date}</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forecast.py" />
<source>Zone 1 as a few smooth areas, lettered by probability, each with its grid reference and nearest camp.</source>
<translation>ज़ोन 1 कुछ सुडौल इलाकों के रूप में, संभावना के क्रम में अक्षरों के साथ; हर एक का ग्रिड संदर्भ और सबसे पास का कैंप भी।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forecast.py" />
<source>Probability by jurisdiction</source>
<translation>क्षेत्राधिकार के अनुसार संभावना</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forecast.py" />
<source>A row for each jurisdiction, with its probability and its sectors.</source>
<translation>हर क्षेत्राधिकार की एक पंक्ति, उसकी संभावना और उसके सेक्टरों के साथ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Maps the share of forest around each cell, which the expert prior needs. It takes the map from Classify forest, any land-cover raster, or forest polygons. Cloud and nodata count on neither side, so the density does not fade beside them. The log says how much of the study area the prior would keep.</source>
<translation>हर सेल के आसपास वन के हिस्से का नक्शा बनाता है, जो विशेषज्ञ आकलन के लिए चाहिए। इसमें "वन का वर्गीकरण" से बना नक्शा, कोई भी भू-आवरण रास्टर, या वन के पॉलीगॉन दिए जा सकते हैं। बादल और nodata किसी ओर नहीं गिने जाते, इसलिए उनके पास घनत्व कम नहीं पड़ता। लॉग बताता है कि अध्ययन क्षेत्र का कितना भाग विशेषज्ञ आकलन में रहेगा।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Forest or land-cover raster</source>
<translation>वन या भू-आवरण का रास्टर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Classes in any CRS. Give this or the polygons, not both.</source>
<translation>श्रेणियों का रास्टर, किसी भी CRS में। यह दें या पॉलीगॉन, दोनों नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Land-cover product</source>
<translation>भू-आवरण उत्पाद</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Sets the forest values of a well-known product, and leaves out its cloud and nodata classes.</source>
<translation>किसी जाने-माने उत्पाद के वन वाले मान तय करता है, और उसके बादल व nodata के वर्ग छोड़ देता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>None: use the values below</source>
<translation>कोई नहीं: नीचे के मान लें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Numbers and ranges, such as 1-5,8,9; tree cover, such as 30-100%; or ESA WorldCover, Esri or MODIS. The map from Classify forest has 1. Not used for polygons.</source>
<translation>संख्याएँ और रेंज, जैसे 1-5,8,9; वृक्ष आवरण, जैसे 30-100%; या ESA WorldCover, Esri या MODIS। "वन का वर्गीकरण" से बने नक्शे में यह 1 है। पॉलीगॉन पर लागू नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Forest polygons</source>
<translation>वन के पॉलीगॉन</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Every polygon is forest. If they were clipped to a boundary, give that as the study area.</source>
<translation>हर पॉलीगॉन वन माना जाता है। यदि वे किसी सीमा पर काटे गए हैं, तो वही सीमा अध्ययन क्षेत्र में दें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Polygons of the state or district. Without it, the map covers the whole forest layer.</source>
<translation>राज्य या ज़िले के पॉलीगॉन। न देने पर नक्शा पूरी वन लेयर का बनता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Radius (km)</source>
<translation>दायरा (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>How far around each cell forest is counted.</source>
<translation>हर सेल के चारों ओर कितनी दूर तक का वन गिना जाए।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Least forest density</source>
<translation>न्यूनतम वन घनत्व</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>The expert prior's threshold. Here it changes only what the log says.</source>
<translation>विशेषज्ञ आकलन का सीमा-मान। यहाँ इससे केवल लॉग का संदेश बदलता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>The share of forest, from 0 to 1.</source>
<translation>वन का हिस्सा, 0 से 1 तक।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Further nodata values</source>
<translation>अतिरिक्त nodata मान</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Values that count on neither side although the raster does not tag them, such as 0 outside a clip.</source>
<translation>वे मान जो रास्टर में चिह्नित न होने पर भी किसी ओर नहीं गिने जाते, जैसे काटे गए भाग के बाहर का 0।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Count nodata as other land</source>
<translation>nodata को अन्य भूमि गिनें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>For a raster that holds only forest, with all other land tagged as nodata.</source>
<translation>ऐसे रास्टर के लिए जिसमें केवल वन है, और बाकी सारी भूमि nodata के रूप में चिह्नित है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>Ignore the raster beyond the study area</source>
<translation>अध्ययन क्षेत्र के बाहर का रास्टर छोड़ दें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/forest_density.py" />
<source>For a raster that was clipped to the study area, and has 0 both outside it and on open ground.</source>
<translation>ऐसे रास्टर के लिए जो अध्ययन क्षेत्र के अनुसार काटा गया है, और जिसमें बाहर भी 0 है और खुली भूमि पर भी।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Import records</source>
<translation>रिकॉर्ड आयात करें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Checks a register of sightings, tips or camps, and turns it into a point layer.

It reads Excel, CSV, ODS, KML, GPX and other point files, with headings in English or Hindi. Dates and positions may be typed in any usual way. Where something could be read in two ways, it asks.

Bad rows stop the import and are listed by row number. To go on without them, tick Skip bad rows.

The other tools read a register in the same way, so importing is needed only to see it on the map, or to name its position columns.</source>
<translation>साइटिंग, गुप्त सूचनाओं या कैंपों के रजिस्टर की जाँच करके उसे बिंदु लेयर में बदलता है।

यह Excel, CSV, ODS, KML, GPX और बिंदुओं की अन्य फ़ाइलें पढ़ता है; शीर्षक अंग्रेज़ी या हिन्दी में हो सकते हैं। तारीख और लोकेशन किसी भी प्रचलित ढंग से लिखी हो सकती हैं। जहाँ किसी बात के दो अर्थ निकलें, वहाँ यह पूछता है।

गलत पंक्तियाँ मिलने पर आयात रुक जाता है और उनकी पंक्ति संख्या बताई जाती है। उनके बिना आगे बढ़ने के लिए "गलत पंक्तियाँ छोड़ें" पर टिक करें।

बाकी टूल भी रजिस्टर इसी तरह पढ़ते हैं, इसलिए आयात केवल उसे नक्शे पर देखने या उसके लोकेशन वाले कॉलम बताने के लिए ज़रूरी है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Tables and point files</source>
<translation>तालिकाएँ और बिंदुओं की फ़ाइलें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>All files</source>
<translation>सभी फ़ाइलें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Register</source>
<translation>रजिस्टर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>A table with a position in each row, or a file of points. It is not changed.</source>
<translation>ऐसी तालिका जिसकी हर पंक्ति में लोकेशन हो, या बिंदुओं की फ़ाइल। इसमें कोई बदलाव नहीं किया जाता।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>It holds</source>
<translation>इसमें क्या है</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Every row needs a position, and all but places a date. A sighting needs a gang, if others have one.</source>
<translation>हर पंक्ति में लोकेशन चाहिए, और स्थानों को छोड़कर सब में तारीख भी। बाकी साइटिंग में गिरोह लिखा हो, तो हर साइटिंग में चाहिए।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Its heading, or field_3 for the third column. Left empty, it is found by its heading.</source>
<translation>कॉलम का शीर्षक, या तीसरे कॉलम के लिए field_3। खाली छोड़ने पर कॉलम शीर्षक से खोज लिया जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Latitude or northing column</source>
<translation>अक्षांश या नॉर्दिंग का कॉलम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Longitude or easting column</source>
<translation>देशांतर या ईस्टिंग का कॉलम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Column with both coordinates</source>
<translation>दोनों निर्देशांकों वाला कॉलम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>WKT, or two coordinates. Latitude is first, unless the heading or the values show otherwise.</source>
<translation>WKT, या दो निर्देशांक। अक्षांश पहले माना जाता है, जब तक शीर्षक या मानों से कुछ और पता न चले।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Records</source>
<translation>रिकॉर्ड</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Points in WGS 84 with gang, date, the register's other columns, and each one's row in it.</source>
<translation>WGS 84 में बिंदु, जिनके साथ गिरोह, तारीख, रजिस्टर के बाकी कॉलम और रजिस्टर में उनकी पंक्ति संख्या होती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Rejected rows</source>
<translation>अस्वीकृत पंक्तियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>Each row that was skipped, and the reason.</source>
<translation>छोड़ी गई हर पंक्ति, कारण सहित।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>{count} row was imported.</source>
<translation>{count} पंक्ति आयात हुई।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/import_records.py" />
<source>{count} rows were imported.</source>
<translation>{count} पंक्तियाँ आयात हुईं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_map.py" />
<source>Prints one forecast as a sheet for the field: its lettered sectors over forest, camps and villages, with their grid references, probabilities and camps, and close-ups where the scale is small. The layout stays in the project, under Project &gt; Layouts. For all gangs at once, use the morning briefing.</source>
<translation>एक पूर्वानुमान को फ़ील्ड के लिए शीट के रूप में छापता है: वन, कैंपों और गाँवों के ऊपर अक्षरों वाले सेक्टर, उनके ग्रिड संदर्भ, संभावना और कैंप, तथा पैमाना छोटा होने पर निकट दृश्य। लेआउट प्रोजेक्ट में Project &gt; Layouts के अंतर्गत रहता है। सभी गिरोहों के लिए एक साथ, सुबह की ब्रीफ़िंग का उपयोग करें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_map.py" />
<source>The raster that the Forecast algorithm made.</source>
<translation>"पूर्वानुमान" टूल से बना रास्टर।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_map.py" />
<source>With real text and a georeference.</source>
<translation>असली टेक्स्ट और जियोरेफ़रेंस के साथ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_map.py" />
<source>Picture</source>
<translation>चित्र</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_map.py" />
<source>The first page as a picture.</source>
<translation>पहला पृष्ठ, चित्र के रूप में।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_map.py" />
<source>Choose where to write {parameter}.</source>
<translation>चुनें कि {parameter} को कहाँ सहेजना है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_map.py" />
<source>For a field copy, run Forecast again with Tips left empty, or tick Field copy in the briefing.</source>
<translation>फ़ील्ड प्रति के लिए "गुप्त सूचनाएँ" खाली छोड़कर "पूर्वानुमान" दोबारा चलाएँ, या ब्रीफ़िंग में "फ़ील्ड प्रति" पर टिक करें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_map.py" />
<source>Patrol map: {gang}, {date}</source>
<translation>गश्त नक्शा: {gang}, {date}</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>Proposes a beat for each party on each of the next days, for all gangs together, and a warning level for each camp. The orders name no gang, figure or reason, so an officer may release them even when they rest on a tip. A morning briefing with parties makes the same plan.</source>
<translation>सभी गिरोहों को साथ लेकर, अगले हर दिन के लिए हर दल की एक बीट और हर कैंप का चेतावनी स्तर सुझाता है। आदेशों में किसी गिरोह, आँकड़े या कारण का उल्लेख नहीं होता, इसलिए गुप्त सूचना पर आधारित होने पर भी अधिकारी उन्हें जारी कर सकता है। दल दिए हों, तो सुबह की ब्रीफ़िंग भी यही योजना बनाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>Ticked, neither the plan nor the warnings depend on any tip.</source>
<translation>टिक करने पर न योजना किसी गुप्त सूचना पर निर्भर होती है, न चेतावनियाँ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>Plan without tips</source>
<translation>गुप्त सूचनाओं के बिना योजना बनाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>There is no party to send. Set {parties} above 0 or, if {camps} has a column Parties, fill that in.</source>
<translation>भेजने के लिए कोई दल नहीं है। {parties} को 0 से अधिक रखें, या {camps} में Parties कॉलम हो तो उसे भरें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>Without {parameter} there is no camp to warn.</source>
<translation>{parameter} के बिना चेतावनी देने के लिए कोई कैंप नहीं है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>Tips have shaped this plan. Keep its layer and its page in the office.</source>
<translation>इस योजना पर गुप्त सूचनाओं का असर है। इसकी लेयर और इसका पृष्ठ कार्यालय में ही रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>For the office: each party's beat on each day, with its probability and its reason.</source>
<translation>कार्यालय के लिए: हर दिन हर दल की बीट, उसकी संभावना और कारण के साथ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>For the office: each day's plan on a map, what it holds and costs, and the camps ranked.</source>
<translation>कार्यालय के लिए: नक्शे पर हर दिन की योजना, उसमें कितनी संभावना आती और कितनी छूटती है, और कैंपों का क्रम।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>The office's page</source>
<translation>कार्यालय का पृष्ठ</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>A PDF and a GPX for each party, for an officer to release. Earlier orders in this folder are replaced.</source>
<translation>हर दल के लिए एक PDF और एक GPX, जिन्हें अधिकारी जारी करे। इस फ़ोल्डर के पिछले आदेश बदल दिए जाते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>Each camp's level on each day, for an officer to release.</source>
<translation>हर दिन हर कैंप का स्तर, जिसे अधिकारी जारी करे।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>Camps ranked</source>
<translation>कैंपों का क्रम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>For the office: the probability behind each camp's level.</source>
<translation>कार्यालय के लिए: हर कैंप के स्तर के पीछे की संभावना।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/patrol_plan.py" />
<source>{parameter} is for the office. Take it out of the orders' folder.</source>
<translation>{parameter} कार्यालय के लिए है। इसे आदेशों के फ़ोल्डर से बाहर रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Prepare forest training</source>
<translation>वन के नमूनों की तैयारी</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Shows each satellite scene in colour infrared, where thick forest is dark red, under an empty training layer. Draw polygons on forest and on other land, pick the class of each, and run Classify forest. Running this again into the same folder keeps what you have drawn.</source>
<translation>हर उपग्रह सीन को कलर इन्फ़्रारेड में दिखाता है, जिसमें घना वन गहरा लाल दिखता है, और उसके ऊपर एक खाली नमूना लेयर रखता है। वन और अन्य भूमि पर पॉलीगॉन बनाएँ, हर एक की श्रेणी चुनें, और "वन का वर्गीकरण" चलाएँ। इसे उसी फ़ोल्डर में दोबारा चलाने पर आपके बनाए पॉलीगॉन सुरक्षित रहते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>View</source>
<translation>दृश्य</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Colour infrared shows forest best. Shortwave infrared sets towns and bare ground apart.</source>
<translation>कलर इन्फ़्रारेड में वन सबसे साफ़ दिखता है। शॉर्टवेव इन्फ़्रारेड में कस्बे और खाली ज़मीन अलग पहचाने जाते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Colour infrared</source>
<translation>कलर इन्फ़्रारेड</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Shortwave infrared</source>
<translation>शॉर्टवेव इन्फ़्रारेड</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Natural colour</source>
<translation>प्राकृतिक रंग</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Bands to show</source>
<translation>दिखाए जाने वाले बैंड</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Three band numbers to draw as red, green and blue, such as 4,3,2, for images with unnamed bands.</source>
<translation>जिन चित्रों के बैंड के नाम नहीं हैं, उनके लिए लाल, हरे और नीले में दिखाने के तीन बैंड नंबर, जैसे 4,3,2।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Training folder</source>
<translation>नमूनों का फ़ोल्डर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Where the views and the training layer are kept.</source>
<translation>जहाँ दृश्य और नमूना लेयर रखे जाते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Views of the scenes</source>
<translation>सीन के दृश्य</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>{path} is already there, and is kept with all that is drawn in it.</source>
<translation>{path} पहले से मौजूद है, और उसमें बने सभी नमूनों सहित सुरक्षित रखी गई है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>This folder is temporary, so what you draw is lost when QGIS closes. Choose a folder to keep it.</source>
<translation>यह फ़ोल्डर अस्थायी है, इसलिए QGIS बंद होने पर आपके बनाए नमूने मिट जाएँगे। उन्हें रखने के लिए कोई फ़ोल्डर चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/prepare_training.py" />
<source>Select the training layer, switch on editing, and draw polygons on forest and on each kind of other land in every scene. Save them, then run Classify forest.</source>
<translation>नमूना लेयर चुनें, एडिटिंग चालू करें, और हर सीन में वन तथा हर तरह की अन्य भूमि पर पॉलीगॉन बनाएँ। उन्हें सहेजें, फिर "वन का वर्गीकरण" चलाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/review.py" />
<source>One report on a period, by default the last three months. Were the sheets and orders right? Where did patrols go? Are we only finding what we look for? How has each gang's ground shifted? It shows no tip, and nothing finer than a beat.</source>
<translation>किसी अवधि पर एक रिपोर्ट, सामान्यतः पिछले तीन महीनों की। क्या शीटें और आदेश सही थे? गश्त कहाँ गई? क्या हमें केवल वहीं मिलता है जहाँ हम खोजते हैं? हर गिरोह का इलाका कैसे खिसका है? इसमें कोई गुप्त सूचना नहीं होती, और बीट से बारीक कुछ नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/review.py" />
<source>Left empty, the period is the three months up to today.</source>
<translation>खाली छोड़ने पर अवधि आज तक के तीन महीने होती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/review.py" />
<source>Folder of briefings</source>
<translation>ब्रीफ़िंग का मुख्य फ़ोल्डर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/review.py" />
<source>The folder that holds the dated briefings. Without it, every morning is replayed.</source>
<translation>वह फ़ोल्डर जिसमें तारीखवार ब्रीफ़िंग रखी हैं। इसके बिना हर सुबह का पूर्वानुमान दोहराया जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/review.py" />
<source>One file, to print or pass on. Left out, it is saved beside the project.</source>
<translation>छापने या आगे भेजने के लिए एक फ़ाइल। न देने पर यह प्रोजेक्ट के पास सहेजी जाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/algorithms/review.py" />
<source>The review is in {path}</source>
<translation>समीक्षा यहाँ है: {path}</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/example/files.py" />
<source>An invented district</source>
<translation>एक काल्पनिक ज़िला</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/example/files.py" />
<source>Everything in the example is invented. Open {path} in QGIS.</source>
<translation>उदाहरण में सब कुछ काल्पनिक है। QGIS में {path} खोलें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/example/files.py" />
<source>EXERCISE: INVENTED DATA</source>
<translation>अभ्यास: काल्पनिक डेटा</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/example/files.py" />
<source>Satellite scene</source>
<translation>उपग्रह सीन</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/lifecycle.py" />
<source>Only QGIS's main thread can lay out pages, and it did not answer. Do not make it wait.</source>
<translation>पृष्ठ केवल QGIS का मुख्य थ्रेड बना सकता है, और उसने उत्तर नहीं दिया। उससे प्रतीक्षा न कराएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/lifecycle.py" />
<source>The project was closed during the run, so the results are written but not loaded.</source>
<translation>काम के बीच प्रोजेक्ट बंद कर दिया गया, इसलिए परिणाम लिखे गए हैं पर लोड नहीं किए गए।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/lifecycle.py" />
<source>Cancelled. Nothing was written.</source>
<translation>रद्द किया गया। कुछ भी नहीं लिखा गया।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/lifecycle.py" />
<source>the output</source>
<translation>आउटपुट</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/outputs.py" />
<source>Without {parameter} the table of jurisdictions is empty.</source>
<translation>{parameter} के बिना क्षेत्राधिकारों की तालिका खाली है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameter_values.py" />
<source>{parameter} must be a date of the years {first} to {last}. Write it as 2024-03-31.</source>
<translation>{parameter} में वर्ष {first} से {last} तक की तारीख होनी चाहिए। इसे 2024-03-31 की तरह लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameter_values.py" />
<source>{parameter} is not a known CRS. Write it as EPSG:32645.</source>
<translation>{parameter} में दिया CRS पहचाना नहीं गया। इसे EPSG:32645 की तरह लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameter_values.py" />
<source>{parameter}: the file holds the layers or folders {layers}, and only one of them is read. The others are left out. Load the one that you mean, or choose a KML file itself to read all of it.</source>
<translation>{parameter}: फ़ाइल में लेयरें या फ़ोल्डर {layers} हैं, और उनमें से केवल एक पढ़ा गया है। बाकी छोड़ दिए गए हैं। जो चाहिए उसे लोड करें, या पूरी KML फ़ाइल पढ़ने के लिए सीधे वही फ़ाइल चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/builders.py" />
<source>Report</source>
<translation>रिपोर्ट</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>Use of tips</source>
<translation>गुप्त सूचनाओं का उपयोग</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>As evidence, a tip counts by its grade, its age, how likely its place is, and how true your past tips were. The paper's blend gives every tip the same fixed weight. Automatic is evidence under the adaptive model, unless you change the expert's weight with a tip or have it learned.</source>
<translation>साक्ष्य के रूप में, गुप्त सूचना का भार उसके ग्रेड, उसके पुरानेपन, उसकी जगह की संभावना और आपकी पिछली सूचनाओं की सच्चाई से तय होता है। शोध-पत्र का मिश्रण हर सूचना को एक ही तय भार देता है। स्वचालित का अर्थ अनुकूली मॉडल में साक्ष्य है, जब तक आप सूचना के साथ विशेषज्ञ का भार न बदलें या उसे सीखने को न कहें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>Automatic</source>
<translation>स्वचालित</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>As evidence</source>
<translation>साक्ष्य के रूप में</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>The paper's blend</source>
<translation>शोध-पत्र का मिश्रण</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>Use other groups' ground</source>
<translation>दूसरे समूहों के इलाके का उपयोग करें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>Favours the spots near a gang where other gangs were seen or armed groups were active. The gang's own record decides how much they count. For the adaptive model only.</source>
<translation>गिरोह के पास की उन जगहों को महत्व देता है जहाँ दूसरे गिरोह देखे गए या हथियारबंद समूह सक्रिय रहे। वे कितनी गिनी जाएँ, यह गिरोह के अपने रिकॉर्ड से तय होता है। केवल अनुकूली मॉडल के लिए।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>Sightings of the day itself</source>
<translation>उसी दिन की साइटिंग</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>A sighting of this morning is the best guide to today. A past day is replayed without its own sightings, so that the map shows what could be known before them.</source>
<translation>आज सुबह की साइटिंग आज के लिए सबसे अच्छा संकेत है। बीते दिन का नक्शा उस दिन की साइटिंग के बिना बनता है, ताकि वह वही दिखाए जो उनसे पहले जाना जा सकता था।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>Count them only if the day is today</source>
<translation>केवल तब गिनें जब दिन आज का हो</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>Count them</source>
<translation>गिनें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>Leave them out</source>
<translation>छोड़ दें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>A day's walk (km)</source>
<translation>एक दिन की पैदल दूरी (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/evidence_parameters.py" />
<source>How far a band goes in a day. The adaptive model starts from this, and learns the pace from your sightings. The other models spread this far around a sighting of the day itself.</source>
<translation>गिरोह एक दिन में कितनी दूर जाता है। अनुकूली मॉडल इससे शुरू करता है, और चाल आपकी साइटिंग से सीखता है। बाकी मॉडल उसी दिन की साइटिंग के चारों ओर इतनी दूर तक फैलते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Model</source>
<translation>मॉडल</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Adaptive learns from your own records which distances and memories suit each gang. Published is the method of Sriram, Gupta and Parikh exactly. Partial is their simpler form, which ignores unobserved days. The back-test compares them all on your records.</source>
<translation>अनुकूली मॉडल आपके रिकॉर्ड से सीखता है कि हर गिरोह पर कौन-सी दूरियाँ और स्मृतियाँ ठीक बैठती हैं। प्रकाशित मॉडल हूबहू श्रीराम, गुप्ता और पारिख का तरीका है। आंशिक मॉडल उन्हीं का सरल रूप है, जो बिना साइटिंग वाले दिनों को छोड़ देता है। बैक-टेस्ट आपके रिकॉर्ड पर इन सबकी तुलना करता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Every memory θ between the two bounds is equally likely before any sighting is known.</source>
<translation>कोई साइटिंग मिलने से पहले, दोनों सीमाओं के बीच की हर स्मृति θ की संभावना बराबर मानी जाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Every step h between the two bounds is equally likely before any sighting is known.</source>
<translation>कोई साइटिंग मिलने से पहले, दोनों सीमाओं के बीच के हर कदम h की संभावना बराबर मानी जाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Position error (km)</source>
<translation>लोकेशन की त्रुटि (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>How far a recorded position may lie from the true one. The adaptive model allows for it, so that a village's repeated coordinates do not turn a zone into scattered cells.</source>
<translation>दर्ज लोकेशन असली लोकेशन से कितनी दूर हो सकती है। अनुकूली मॉडल इसकी गुंजाइश रखता है, ताकि किसी गाँव के बार-बार लिखे निर्देशांकों से ज़ोन बिखरे हुए सेल में न बदल जाए।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Fitting method</source>
<translation>फ़िट करने का तरीका</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Quadrature is deterministic. The particle filter is the paper's own method, and draws at random.</source>
<translation>क्वाड्रेचर हर बार वही परिणाम देता है। पार्टिकल फ़िल्टर शोध-पत्र का अपना तरीका है, जो रैंडम नमूने लेता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Quadrature</source>
<translation>क्वाड्रेचर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Particle filter</source>
<translation>पार्टिकल फ़िल्टर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Particles</source>
<translation>पार्टिकल की संख्या</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>For the particle filter. More are steadier and slower.</source>
<translation>पार्टिकल फ़िल्टर के लिए। संख्या बढ़ाने से नतीजा अधिक स्थिर होता है, पर समय अधिक लगता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>For the particle filter. The same seed gives the same result.</source>
<translation>पार्टिकल फ़िल्टर के लिए। एक ही सीड से एक ही नतीजा मिलता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Fixed memory θ (days)</source>
<translation>तय स्मृति θ (दिन)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>How slowly old positions lose their weight. Leave it unset to fit it from the records.</source>
<translation>पुरानी लोकेशन का भार कितना धीरे घटता है। रिकॉर्ड से फ़िट करने के लिए इसे खाली छोड़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Fixed step h (km)</source>
<translation>तय कदम h (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>How far a gang strays from an earlier position. Leave it unset to fit it from the records.</source>
<translation>गिरोह पहले की किसी लोकेशन से कितनी दूर जाता है। रिकॉर्ड से फ़िट करने के लिए इसे खाली छोड़ें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Lowest θ (days)</source>
<translation>न्यूनतम θ (दिन)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Highest θ (days)</source>
<translation>अधिकतम θ (दिन)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Lowest h (km)</source>
<translation>न्यूनतम h (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Highest h (km)</source>
<translation>अधिकतम h (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The share of forest around each place, from 0 to 1, as the Forest density algorithm makes it.</source>
<translation>हर जगह के आसपास वन का हिस्सा, 0 से 1 तक, जैसा "वन घनत्व" टूल बनाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Use the expert prior</source>
<translation>विशेषज्ञ आकलन का उपयोग करें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Favours the ground where officers would look: dense forest away from camps and, in the paper's mixture, near the last sightings. Unticked, the tips are left out too.</source>
<translation>उस इलाके को महत्व देता है जहाँ अधिकारी खोजेंगे: कैंपों से दूर घना वन और, शोध-पत्र के मिश्रण में, हाल की साइटिंग के पास। टिक हटाने पर गुप्त सूचनाएँ भी छोड़ दी जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The expert prior leaves out ground with a smaller share of forest.</source>
<translation>जहाँ वन का हिस्सा इससे कम है, वह इलाका विशेषज्ञ आकलन में नहीं आता।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Distance kept from camps (km)</source>
<translation>कैंपों से दूरी (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The expert prior leaves out ground this near a camp.</source>
<translation>कैंप से इतनी दूरी तक का इलाका विशेषज्ञ आकलन में नहीं आता।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Last sightings to enclose</source>
<translation>हाल की कितनी साइटिंग घेरें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The expert prior keeps to the area that this many of the latest sightings enclose.</source>
<translation>विशेषज्ञ आकलन उसी इलाके तक रहता है जो हाल की इतनी साइटिंग से घिरता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Margin around them (km)</source>
<translation>उनके चारों ओर का हाशिया (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>How far the expert prior reaches beyond the area that the latest sightings enclose.</source>
<translation>हाल की साइटिंग से घिरे इलाके के बाहर विशेषज्ञ आकलन कितनी दूर तक जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Radius of a tip (km)</source>
<translation>गुप्त सूचना का दायरा (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The expert prior marks all ground this near a live tip. Tips as evidence learn their own.</source>
<translation>विशेषज्ञ आकलन सक्रिय गुप्त सूचना से इतनी दूरी तक का पूरा इलाका चिह्नित करता है। साक्ष्य के रूप में ली गई सूचनाओं का दायरा रिकॉर्ड से सीखा जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Life of a tip (days)</source>
<translation>गुप्त सूचना की अवधि (दिन)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>A tip is live from the day it was received until it is this many days old.</source>
<translation>गुप्त सूचना मिलने के दिन से लेकर इतने दिन पुरानी होने तक सक्रिय रहती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Expert's weight with a tip</source>
<translation>गुप्त सूचना होने पर विशेषज्ञ का भार</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The expert prior's share while a tip is live, in the paper's blend. Changing it chooses the blend.</source>
<translation>शोध-पत्र के मिश्रण में, गुप्त सूचना सक्रिय होने पर विशेषज्ञ आकलन का हिस्सा। इसे बदलने पर वही मिश्रण चुना जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Expert's weight without a tip</source>
<translation>गुप्त सूचना न होने पर विशेषज्ञ का भार</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The expert prior's share of the forecast while no tip is live. Under the adaptive model, changing it chooses the paper's fixed mixture in place of weighing forest and camps by your record.</source>
<translation>कोई गुप्त सूचना सक्रिय न होने पर पूर्वानुमान में विशेषज्ञ आकलन का हिस्सा। अनुकूली मॉडल में इसे बदलने पर, वन और कैंपों को आपके रिकॉर्ड से तौलने की जगह शोध-पत्र का तय मिश्रण लिया जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Learn the expert's weight from its record</source>
<translation>विशेषज्ञ का भार उसके पिछले नतीजों से सीखें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Starts from the two weights above, and moves each by how well the expert prior foretold earlier sightings. It needs your old tips as well as the live ones, and takes longer.</source>
<translation>ऊपर के दोनों भारों से शुरू करता है, और पहले की साइटिंग पर विशेषज्ञ आकलन कितना सही रहा, उसके अनुसार उन्हें बदलता है। इसके लिए सक्रिय के साथ पुरानी गुप्त सूचनाएँ भी चाहिए, और समय अधिक लगता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>Date (today if not set)</source>
<translation>तारीख (खाली हो तो आज)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The day to forecast. It uses tips up to that day, and sightings before it; today's map counts today's too.</source>
<translation>वह दिन जिसका पूर्वानुमान चाहिए। उस दिन तक की गुप्त सूचनाएँ और उससे पहले की साइटिंग ली जाती हैं; आज के नक्शे में आज की साइटिंग भी गिनी जाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The gang's name as in the sightings. Needed when there are several.</source>
<translation>गिरोह का नाम, जैसा साइटिंग में लिखा है। कई गिरोह हों तो ज़रूरी है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/forecast_parameters.py" />
<source>The expert prior alone, as probability per km². It shows where live tips lie, so keep it safe.</source>
<translation>केवल विशेषज्ञ आकलन, प्रति वर्ग किमी संभावना के रूप में। इससे सक्रिय गुप्त सूचनाओं की जगह दिखती है, इसलिए इसे सुरक्षित रखें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/grid_parameters.py" />
<source>Polygons of the state or district. Cells outside them are left empty. Without it, the map reaches far enough around the sightings and live tips to hold nearly all the probability.</source>
<translation>राज्य या ज़िले के पॉलीगॉन। इनसे बाहर के सेल खाली रहते हैं। न देने पर नक्शा साइटिंग और सक्रिय गुप्त सूचनाओं के चारों ओर इतनी दूर तक बनता है कि लगभग पूरी संभावना उसमें आ जाए।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/grid_parameters.py" />
<source>Study area</source>
<translation>अध्ययन क्षेत्र</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/grid_parameters.py" />
<source>The coordinate system of the results. Left empty, it is the UTM zone of the data. One that would bend areas by over 2% is refused.</source>
<translation>नतीजों की निर्देशांक प्रणाली। खाली छोड़ने पर डेटा का UTM ज़ोन लिया जाता है। जिस प्रणाली से क्षेत्रफल में 2% से अधिक अंतर आए, वह स्वीकार नहीं होती।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/grid_parameters.py" />
<source>Cell size (km)</source>
<translation>सेल का आकार (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/grid_parameters.py" />
<source>The side of one square cell of the map.</source>
<translation>नक्शे के एक वर्गाकार सेल की भुजा।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/grid_parameters.py" />
<source>Working CRS</source>
<translation>कार्य CRS</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/grid_parameters.py" />
<source>Running totals in km²: 500,1000 makes zone 1 the likeliest 500 km² and zone 2 the next 500. Shares of the study area also work, such as 1%,5%.</source>
<translation>वर्ग किमी में बढ़ता हुआ कुल योग: 500,1000 से ज़ोन 1 सबसे संभावित 500 वर्ग किमी का और ज़ोन 2 अगले 500 का बनता है। अध्ययन क्षेत्र के हिस्से भी दे सकते हैं, जैसे 1%,5%।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/grid_parameters.py" />
<source>Zone sizes</source>
<translation>ज़ोन के आकार</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/morning_parameters.py" />
<source>A gang unseen for longer is listed on the overview, and gets no map. 0 maps every gang.</source>
<translation>इससे अधिक दिनों से न दिखा गिरोह सारांश की सूची में आता है, पर उसका नक्शा नहीं बनता। 0 रखने पर हर गिरोह का नक्शा बनता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/morning_parameters.py" />
<source>List apart after (days unseen)</source>
<translation>इतने दिन न दिखने पर अलग सूची में रखें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>How many parties may go anywhere. It is not used when the camps have a column Parties: each camp then sends that many, within its reach.</source>
<translation>कितने दल कहीं भी जा सकते हैं। कैंपों में Parties कॉलम हो, तो इसका उपयोग नहीं होता: तब हर कैंप अपनी पहुँच के भीतर उतने दल भेजता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>How far the middle of a beat may lie from the camp of its party, in a straight line.</source>
<translation>बीट का मध्य अपने दल के कैंप से सीधी रेखा में कितनी दूर हो सकता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>The share of orders that are drawn by lot, in proportion to the beats' probability. It keeps an order to odd ground from proving a tip.</source>
<translation>आदेशों का वह हिस्सा जो बीटों की संभावना के अनुपात में लॉटरी से चुना जाता है। इससे किसी असामान्य इलाके का आदेश गुप्त सूचना का सबूत नहीं बनता।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>A beat that was patrolled on this many days in a row rests for a day. The log counts.</source>
<translation>जिस बीट में लगातार इतने दिन गश्त हुई, उसे एक दिन का विराम मिलता है। गश्त लॉग भी गिना जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>The same seed and inputs give the same plan. Whoever knows it can tell which orders were drawn, and QGIS keeps what you type here in its history, so leave it empty: a secret one is then made.</source>
<translation>एक ही सीड और इनपुट से एक ही योजना बनती है। इसे जानने वाला बता सकता है कि कौन-से आदेश लॉटरी से चुने गए, और यहाँ लिखी बात QGIS अपने इतिहास में रखता है, इसलिए इसे खाली छोड़ें: तब एक गोपनीय सीड बनता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Reach of a party (km)</source>
<translation>दल की पहुँच (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Share drawn by lot</source>
<translation>लॉटरी से चुना जाने वाला हिस्सा</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Rest a beat after (days)</source>
<translation>इतने दिन बाद बीट को विराम दें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Seed of the lot</source>
<translation>लॉटरी का सीड</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>How many days to plan, from the date on. Each has its own forecast, as known this morning.</source>
<translation>चुनी तारीख से कितने दिनों की योजना बने। हर दिन का अपना पूर्वानुमान होता है, आज सुबह की जानकारी से।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Days to plan</source>
<translation>योजना के दिन</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Your unit's own beats, as named polygons. Left empty, they are the 10 km squares of the MGRS grid. A layer of villages is refused.</source>
<translation>आपकी यूनिट की अपनी बीटें, नाम वाले पॉलीगॉन के रूप में। खाली छोड़ने पर MGRS ग्रिड के 10 किमी के वर्ग लिए जाते हैं। गाँवों की लेयर नहीं ली जाती।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Column of beat names</source>
<translation>बीटों के नामों का कॉलम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Left empty, it is found by its heading, such as beat or name.</source>
<translation>खाली छोड़ने पर यह अपने शीर्षक से ढूँढा जाता है, जैसे beat या name।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Beats that must be ordered on every day, even when a rest is due. Part their names by commas.</source>
<translation>वे बीटें जिनका आदेश हर दिन देना है, भले ही विराम की बारी हो। नामों के बीच कॉमा लगाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Beats that must not be ordered. Part their names by commas, as in 45Q UF 1 3, 45Q UF 2 3.</source>
<translation>वे बीटें जिनका आदेश नहीं देना है। नामों के बीच कॉमा लगाएँ, जैसे 45Q UF 1 3, 45Q UF 2 3।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Pinned beats</source>
<translation>पिन की गई बीटें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/plan_parameters.py" />
<source>Barred beats</source>
<translation>वर्जित बीटें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>A layer whose points lie on tips stops the run. If it is no copy of them, such as a layer of bridges, write its name here. Part several with commas.</source>
<translation>जिस लेयर के बिंदु गुप्त सूचनाओं के स्थान पर हों, उससे काम रुक जाता है। यदि वह उनकी प्रति नहीं है, जैसे पुलों की लेयर, तो उसका नाम यहाँ लिखें। कई नामों के बीच कॉमा लगाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Layers that hold no tips</source>
<translation>लेयरें जिनमें गुप्त सूचनाएँ नहीं हैं</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Column for how it was seen</source>
<translation>"कैसे देखा गया" का कॉलम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Says how each sighting was made, such as by a patrol or an informer. A back-test is split by it.</source>
<translation>बताता है कि हर साइटिंग कैसे हुई, जैसे गश्त से या मुखबिर से। बैक-टेस्ट के नतीजे इसके अनुसार अलग-अलग दिखते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Gang column</source>
<translation>गिरोह का कॉलम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Left empty, it is found by its heading. With no such column, all rows are one gang.</source>
<translation>खाली छोड़ने पर कॉलम शीर्षक से खोज लिया जाता है। ऐसा कॉलम न हो तो सभी पंक्तियाँ एक ही गिरोह की मानी जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Date column</source>
<translation>तारीख का कॉलम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Left empty, it is found by its heading.</source>
<translation>खाली छोड़ने पर कॉलम शीर्षक से खोज लिया जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Says how far each tip is trusted: A to F, 1 to 6, a code such as B2, or a word such as confirmed or doubtful. Left empty, it is found by its heading.</source>
<translation>बताता है कि हर गुप्त सूचना पर कितना भरोसा है: A से F, 1 से 6, B2 जैसा कोड, या पुष्ट, संदिग्ध जैसा शब्द। खाली छोड़ने पर इसे शीर्षक से खोजा जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Column of the tips' grades</source>
<translation>गुप्त सूचनाओं के ग्रेड का कॉलम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Order of day and month</source>
<translation>दिन और महीने का क्रम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>How to read a date such as 03/04/24. It can be detected when some day in the column is past the 12th.</source>
<translation>03/04/24 जैसी तारीख कैसे पढ़ी जाए। कॉलम में कोई दिन 12 के बाद का हो, तो क्रम अपने आप पहचाना जा सकता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Detect</source>
<translation>अपने आप पहचानें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Day first (31/03/24)</source>
<translation>पहले दिन (31/03/24)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Month first (03/31/24)</source>
<translation>पहले महीना (03/31/24)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Year first (24/03/31)</source>
<translation>पहले वर्ष (24/03/31)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Skip bad rows</source>
<translation>गलत पंक्तियाँ छोड़ें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Go on without rows whose date, position or gang is missing or wrong. The log lists them.</source>
<translation>जिन पंक्तियों में तारीख, लोकेशन या गिरोह नहीं है या गलत है, उनके बिना आगे बढ़ें। लॉग में उनकी सूची मिलती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Far positions are real</source>
<translation>दूर की लोकेशन सही हैं</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Use positions that lie hundreds of kilometres from the rest of their gang. To confirm only some, write yes beside them in a column headed "far_ok".</source>
<translation>वे लोकेशन भी लें जो अपने गिरोह की बाकी लोकेशन से सैकड़ों किलोमीटर दूर हैं। केवल कुछ की पुष्टि करनी हो तो "far_ok" शीर्षक वाले कॉलम में उनके आगे yes लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>The name or number of the worksheet (or layer) to read, when a file has several that could be it. To read several together, list them with commas, or write * for all that have the same columns.</source>
<translation>फ़ाइल में कई वर्कशीटें (या लेयरें) सही हो सकती हों, तो पढ़ी जाने वाली का नाम या नंबर। कई को एक साथ पढ़ने के लिए उन्हें कॉमा लगाकर लिखें, या एक जैसे कॉलम वाली सभी के लिए * लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Worksheet</source>
<translation>वर्कशीट</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>The code page of a text file that is neither Unicode nor Western, such as windows-1251.</source>
<translation>ऐसी टेक्स्ट फ़ाइल का कोड पेज जो न Unicode है न Western, जैसे windows-1251।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Text encoding</source>
<translation>टेक्स्ट की एन्कोडिंग</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Needed when a table holds eastings and northings. Left empty, degrees are read as WGS 84.</source>
<translation>तालिका में ईस्टिंग और नॉर्दिंग हों तो ज़रूरी है। खाली छोड़ने पर डिग्री WGS 84 में पढ़ी जाती हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>CRS of the table's positions</source>
<translation>तालिका की लोकेशन का CRS</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Go on without rows that a column of precision marks as the centre of a district or a state.</source>
<translation>उन पंक्तियों के बिना आगे बढ़ें जिन्हें सटीकता का कॉलम किसी ज़िले या राज्य का केंद्र बताता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>The zone and 100 km square, such as 45Q UF, of grid references that are written without them. On the Indian Grid, the small leading figures from the map's margin, such as 22 06.</source>
<translation>जिन ग्रिड संदर्भों में ज़ोन और 100 किमी का वर्ग नहीं लिखा, उनका ज़ोन और वर्ग, जैसे 45Q UF। इंडियन ग्रिड पर, नक्शे के हाशिये से शुरू के छोटे अंक, जैसे 22 06।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>GPS files keep their times in UTC. This zone, such as +5:30 or Asia/Kolkata, says on which day each falls. Left empty, it is that of the country in which the position lies.</source>
<translation>GPS फ़ाइलों में समय UTC में होता है। यह समय क्षेत्र, जैसे +5:30 या Asia/Kolkata, बताता है कि हर समय किस दिन पड़ता है। खाली छोड़ने पर उस देश का समय क्षेत्र लिया जाता है जिसमें स्थिति है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Leave out coarse positions</source>
<translation>मोटे अनुमान वाली लोकेशन छोड़ें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Square of short grid references</source>
<translation>छोटे ग्रिड संदर्भों का वर्ग</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Time zone</source>
<translation>समय क्षेत्र</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>The GeoPackage in which the panel keeps what is entered there. Entries are read with the registers, and an entry that has since been typed into its register counts once.</source>
<translation>वह GeoPackage जिसमें पैनल अपनी प्रविष्टियाँ रखता है। प्रविष्टियाँ रजिस्टरों के साथ पढ़ी जाती हैं, और जो प्रविष्टि बाद में अपने रजिस्टर में लिख दी गई, वह एक ही बार गिनी जाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/record_parameters.py" />
<source>Additions</source>
<translation>जोड़ी गई प्रविष्टियाँ</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/review_parameters.py" />
<source>From</source>
<translation>आरंभ की तारीख</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/review_parameters.py" />
<source>The first day that is scored. Earlier records are still learnt from.</source>
<translation>पहला दिन जो जाँचा जाता है। उससे पहले के रिकॉर्ड से फिर भी सीखा जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/review_parameters.py" />
<source>To</source>
<translation>अंत की तारीख</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/review_parameters.py" />
<source>The last day that is scored.</source>
<translation>अंतिम दिन जो जाँचा जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/scene_parameters.py" />
<source>Folder of Landsat or Sentinel-2 products</source>
<translation>Landsat या Sentinel-2 उत्पादों का फ़ोल्डर</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/scene_parameters.py" />
<source>Landsat Collection 2 products (Level 1 or 2) or Sentinel-2 Level 2A products, as downloaded: .tar or .zip files, or unpacked folders. Fill, cloud and shadow are masked. Give this or the images, not both.</source>
<translation>Landsat Collection 2 उत्पाद (Level 1 या 2) या Sentinel-2 Level 2A उत्पाद, जैसे डाउनलोड हुए थे: .tar या .zip फ़ाइलें, या उनसे निकाले गए फ़ोल्डर। खाली किनारे (fill), बादल और छाया हटा दिए जाते हैं। यह दें या चित्र, दोनों नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/scene_parameters.py" />
<source>Multiband images</source>
<translation>मल्टीबैंड चित्र</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/scene_parameters.py" />
<source>Rasters from any satellite, each with all the bands of one scene. Set cloud to nodata first.</source>
<translation>किसी भी उपग्रह के रास्टर, हर एक में एक सीन के सभी बैंड। पहले बादलों को nodata कर दें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sector_parameters.py" />
<source>No sector is smaller. It cannot be under 25 km², so that a sector never points at a village.</source>
<translation>कोई सेक्टर इससे छोटा नहीं होता। यह 25 वर्ग किमी से कम नहीं हो सकता, ताकि कोई सेक्टर किसी गाँव की ओर इशारा न करे।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sector_parameters.py" />
<source>A larger patch is cut into compact parts, unless one of them would be under the smallest size.</source>
<translation>इससे बड़ा टुकड़ा सुगठित हिस्सों में बाँटा जाता है, जब तक कोई हिस्सा सबसे छोटे आकार से कम न हो जाए।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sector_parameters.py" />
<source>Smallest sector (km²)</source>
<translation>सबसे छोटा सेक्टर (वर्ग किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sector_parameters.py" />
<source>Largest sector (km²)</source>
<translation>सबसे बड़ा सेक्टर (वर्ग किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sector_parameters.py" />
<source>Polygons of districts or police stations. Each gets its probability for each gang. A layer of villages is refused.</source>
<translation>ज़िलों या थानों के पॉलीगॉन। हर गिरोह के लिए हर एक की संभावना दी जाती है। गाँवों की लेयर स्वीकार नहीं होती।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sector_parameters.py" />
<source>Column of jurisdiction names</source>
<translation>क्षेत्राधिकारों के नामों का कॉलम</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sector_parameters.py" />
<source>Left empty, it is found by its heading, such as name, district or thana.</source>
<translation>खाली छोड़ने पर यह अपने शीर्षक से ढूँढा जाता है, जैसे name, district या thana।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Security marking</source>
<translation>गोपनीयता श्रेणी</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Printed at the head and foot of every page, as in RESTRICTED.</source>
<translation>हर पृष्ठ के ऊपर और नीचे छपती है, जैसे प्रतिबंधित।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Paper</source>
<translation>कागज़</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Each page is turned to suit its zones.</source>
<translation>हर पृष्ठ अपने ज़ोन के अनुसार आड़ा या खड़ा रखा जाता है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Language of the sheet</source>
<translation>शीट की भाषा</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>The Hindi is machine-translated. Names are printed as they were typed.</source>
<translation>हिन्दी मशीनी अनुवाद है। नाम वैसे ही छपते हैं जैसे लिखे गए थे।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>English</source>
<translation>अंग्रेज़ी (English)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Hindi</source>
<translation>हिन्दी</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Forest to draw</source>
<translation>नक्शे पर दिखाने का वन</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>A forest map or a forest density, from 0 to 1. Without it, a briefing draws its forest density.</source>
<translation>वन नक्शा या वन घनत्व, 0 से 1 तक। न देने पर ब्रीफ़िंग अपना वन घनत्व दिखाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Boundaries</source>
<translation>सीमाएँ</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Districts or states, for the map and its locator. Without them, a briefing draws its study area.</source>
<translation>ज़िले या राज्य, नक्शे और उसके छोटे स्थिति-नक्शे के लिए। न देने पर ब्रीफ़िंग अपना अध्ययन क्षेत्र दिखाती है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Roads and other layers</source>
<translation>सड़कें और अन्य लेयरें</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Roads, rivers or a scanned sheet, in their own styles, topmost first. Tips are always left off.</source>
<translation>सड़कें, नदियाँ या स्कैन की हुई शीट, अपनी-अपनी शैली में, सबसे ऊपर वाली पहले। गुप्त सूचनाएँ कभी नहीं दिखाई जातीं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Template</source>
<translation>टेम्पलेट</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>The most close-up pages for one gang. Sectors of 5% or more get them when its map is at a smaller scale than 1:250,000.</source>
<translation>एक गिरोह के लिए निकट दृश्य के अधिकतम पृष्ठ। उसका नक्शा 1:250,000 से छोटे पैमाने पर हो, तो 5% या अधिक वाले सेक्टरों के निकट दृश्य बनते हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Title</source>
<translation>शीर्षक</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>The line above the gang's name, such as the name of your unit.</source>
<translation>गिरोह के नाम के ऊपर छपने वाली लाइन, जैसे आपकी इकाई का नाम।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Patrol radius (km)</source>
<translation>गश्त का दायरा (किमी)</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Camps are ranked by the probability that the gang is within this distance of them.</source>
<translation>कैंपों का क्रम इस संभावना से तय होता है कि गिरोह उनसे इतनी दूरी के भीतर है।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Close-ups</source>
<translation>निकट दृश्य</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/parameters/sheet_parameters.py" />
<source>Your unit's own page. To make one, edit a sheet's layout and choose Layout &gt; Save as Template.</source>
<translation>आपकी इकाई का अपना पृष्ठ। इसे बनाने के लिए किसी शीट का लेआउट बदलें और Layout &gt; Save as Template चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/refusals.py" />
<source>Cannot open {parameter}. Check its path and format.</source>
<translation>{parameter} को खोला नहीं जा सका। उसका पाथ और फ़ॉर्मैट जाँचें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/refusals.py" />
<source>{parameter} must be a number from {low} to {high}.</source>
<translation>{parameter} में {low} से {high} तक की संख्या होनी चाहिए।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/refusals.py" />
<source>{parameter} must be one of: {choices}.</source>
<translation>{parameter} में इनमें से कोई एक होना चाहिए: {choices}।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/refusals.py" />
<source>{parameter} is not a date. Write it as 2024-03-31.</source>
<translation>{parameter} में दिया मान तारीख नहीं है। इसे 2024-03-31 की तरह लिखें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/refusals.py" />
<source>{parameter} is needed. Choose a value for it.</source>
<translation>{parameter} ज़रूरी है। इसका मान चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/refusals.py" />
<source>{parameter} cannot take this value. See its help.</source>
<translation>{parameter} में यह मान नहीं दिया जा सकता। उसकी सहायता देखें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/forecast.py" />
<source>The incidents are not used. They need the adaptive model, with {parameter} ticked.</source>
<translation>घटनाओं का उपयोग नहीं हुआ। इनके लिए अनुकूली मॉडल चाहिए, और {parameter} पर टिक।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/forecast.py" />
<source>A gang first seen on {date} has no map, as that day's sightings are left out.</source>
<translation>{date} को पहली बार देखे गए गिरोह का नक्शा नहीं बना, क्योंकि उस दिन की साइटिंग छोड़ दी गई हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/forecast.py" />
<source>No sighting is dated before {date}, and a forecast uses only earlier days. Choose a later date.</source>
<translation>{date} से पहले की कोई साइटिंग नहीं है, और पूर्वानुमान केवल पहले के दिनों से बनता है। बाद की तारीख चुनें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/forest.py" />
<source>Give either {first} or {second}.</source>
<translation>{first} या {second} में से कोई एक दें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/forest.py" />
<source>Give {first} or {second}, not both.</source>
<translation>{first} या {second} दें, दोनों नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/forest.py" />
<source>{setting} needs {area}.</source>
<translation>{setting} के लिए {area} चाहिए।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/forest.py" />
<source>Cannot read "{part}" in {setting}. Write numbers with commas between them, such as 0,255.</source>
<translation>{setting} में "{part}" पढ़ा नहीं जा सका। संख्याएँ कॉमा लगाकर लिखें, जैसे 0,255।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/forest.py" />
<source>Cannot open the image "{name}". Check its path. If it is damaged or cut short, copy it again.</source>
<translation>चित्र "{name}" खोला नहीं जा सका। उसका पाथ जाँचें। वह खराब या अधूरा हो तो दोबारा कॉपी करें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/plan.py" />
<source>{parameter} sends {count:,} parties, and the limit is {limit:,}. Check that its column Parties counts parties, not people.</source>
<translation>{parameter} से {count:,} दल बनते हैं, जबकि सीमा {limit:,} है। जाँचें कि उसके Parties कॉलम में दलों की संख्या है, लोगों की नहीं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/records.py" />
<source>This project has entries from the panel, which this run does not use. To use them, set {setting} to {path}.</source>
<translation>इस प्रोजेक्ट में पैनल की प्रविष्टियाँ हैं, जिनका इस बार उपयोग नहीं हुआ। उनके उपयोग के लिए {setting} में {path} दें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/review.py" />
<source>The period would run from {first} back to {last}. Set {start} to a day on or before {end}.</source>
<translation>अवधि {first} से उलटी चलकर {last} तक जाएगी। {start} में {end} का या उससे पहले का दिन दें।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/review.py" />
<source>{parameter} holds no briefing: {path}. Every morning is replayed. To check what was issued, choose the folder that holds the dated briefings.</source>
<translation>{parameter} में कोई ब्रीफ़िंग नहीं है: {path}। हर सुबह का पूर्वानुमान दोहराया गया है। जो जारी हुआ उसे जाँचने के लिए वह फ़ोल्डर चुनें जिसमें तारीखवार ब्रीफ़िंग रखी हैं।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/requests/sectors.py" />
<source>{smallest} is above {largest}. Raise the second, best to twice the first or more.</source>
<translation>{smallest} का मान {largest} से अधिक है। दूसरे को बढ़ाएँ; अच्छा हो कि वह पहले का दोगुना या अधिक हो।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/run.py" />
<source>{parameter} is written as a GeoTIFF. End its name in .tif.</source>
<translation>{parameter} को GeoTIFF में सहेजा जाता है। उसके नाम के अंत में .tif लगाएँ।</translation>
</message>
<message>
<location filename="../gang_predictor/toolbox/run.py" />
<source>{output} would overwrite the file of {other}. Give it another name.</source>
<translation>{output} से {other} की फ़ाइल मिट जाएगी। इसे कोई और नाम दें।</translation>
</message>
</context>
</TS>
