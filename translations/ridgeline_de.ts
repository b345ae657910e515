<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>ridgeline::Message</name>
    <message>
      <source>%1 Its last message: %2</source>
      <translation>%1 Seine letzte Meldung: %2</translation>
    </message>
    <message>
      <source>%1 can fail. If that is rare, %2 replications may not show what it does to the constraints.</source>
      <translation>%1 kann ausfallen. Ist das selten, zeigen %2 Replikationen vielleicht nicht, wie es sich auf die Nebenbedingungen auswirkt.</translation>
    </message>
    <message>
      <source>%1 depends on the length of the run: its level keeps growing, to %2 at the end.</source>
      <translation>%1 hängt von der Länge des Laufs ab: Der Bestand wächst immer weiter, bis auf %2 am Ende.</translation>
    </message>
    <message>
      <source>%1 fresh replications give no reason to move the answer.</source>
      <translation>%1 neue Replikationen geben keinen Anlass, die Lösung zu verschieben.</translation>
    </message>
    <message>
      <source>%1 fresh replications put the answer too near a limit, or needlessly far from it: the surfaces say where to move.</source>
      <translation>Nach %1 neuen Replikationen liegt die Lösung zu nah an einer Grenze oder unnötig weit davon: Die Flächen weisen die Richtung.</translation>
    </message>
    <message>
      <source>%1 is too low: it leaves out processes that have long been under way, and are unfinished at the end (%2 of them).</source>
      <translation>%1 ist zu niedrig: Es fehlen Prozesse, die lange unterwegs und am Ende unerledigt sind (%2 davon).</translation>
    </message>
    <message>
      <source>%1 of %2 replications failed and are left out. The first: %3</source>
      <translation>%1 von %2 Replikationen schlugen fehl und bleiben unberücksichtigt. Die erste: %3</translation>
    </message>
    <message>
      <source>%1 of %2 replications failed, and are left out. The first: %3</source>
      <translation>%1 von %2 Replikationen sind fehlgeschlagen und bleiben außen vor. Die erste: %3</translation>
    </message>
    <message>
      <source>%1 runs only forward, so nothing can ride from %2 back to %3.</source>
      <translation>%1 läuft nur vorwärts; von %2 zurück nach %3 kann nichts fahren.</translation>
    </message>
    <message>
      <source>%1 trials in a row found nothing better.</source>
      <translation>%1 Versuche in Folge fanden nichts Besseres.</translation>
    </message>
    <message>
      <source>%1, at time %2 with seed %3: %4</source>
      <translation>%1, zur Zeit %2 mit Seed %3: %4</translation>
    </message>
    <message>
      <source>A draw needs finite numbers as its arguments.</source>
      <translation>Eine Ziehung braucht endliche Zahlen als Argumente.</translation>
    </message>
    <message>
      <source>A duration is negative: %1.</source>
      <translation>Eine Dauer ist negativ: %1.</translation>
    </message>
    <message>
      <source>A duration is not a finite number.</source>
      <translation>Eine Dauer ist keine endliche Zahl.</translation>
    </message>
    <message>
      <source>A fault of the machine stopped the run: %1</source>
      <translation>Eine Störung des Rechners hat den Lauf angehalten: %1</translation>
    </message>
    <message>
      <source>A new design leads, with an objective of about %3. The surfaces show none that is noticeably better. Next: %1 replications at %2 designs, to test that.</source>
      <translation>Eine neue Variante führt, mit einem Zielwert von etwa %3. Die Flächen zeigen keine merklich bessere. Es folgen %1 Replikationen bei %2 Varianten, um das zu prüfen.</translation>
    </message>
    <message>
      <source>A number of %1 or more is needed, not %2.</source>
      <translation>Eine Zahl von mindestens %1 ist nötig, nicht %2.</translation>
    </message>
    <message>
      <source>A period of 'during' fits more than %1 times into the run, which is the limit.</source>
      <translation>Eine Periode von „during“ passt öfter als %1-mal in den Lauf; das ist die Grenze.</translation>
    </message>
    <message>
      <source>A process ended at %1 without releasing %2. Those places stay taken.</source>
      <translation>Ein Prozess endete bei %1, ohne %2 freizugeben. Diese Plätze bleiben belegt.</translation>
    </message>
    <message>
      <source>A step of 1 in a whole-number factor is better: moved there.</source>
      <translation>Ein Einerschritt in einem ganzzahligen Faktor ist besser: dorthin gewechselt.</translation>
    </message>
    <message>
      <source>A whole number is needed, not %1.</source>
      <translation>Eine ganze Zahl ist nötig, nicht %1.</translation>
    </message>
    <message>
      <source>Accepted: not safely feasible yet, but nearer to it.</source>
      <translation>Angenommen: noch nicht sicher zulässig, aber näher daran.</translation>
    </message>
    <message>
      <source>Accepted: safely feasible, with a better objective.</source>
      <translation>Angenommen: sicher zulässig, mit besserem Zielwert.</translation>
    </message>
    <message>
      <source>Accepted: safely feasible, with an objective as good.</source>
      <translation>Angenommen: sicher zulässig, mit ebenso gutem Zielwert.</translation>
    </message>
    <message>
      <source>Accepted: the first design that is safely feasible.</source>
      <translation>Angenommen: die erste sicher zulässige Variante.</translation>
    </message>
    <message>
      <source>After round %1 a further one would make the run too large.</source>
      <translation>Nach Runde %1 würde eine weitere den Lauf zu groß machen.</translation>
    </message>
    <message>
      <source>After round %1 it is plain that more replications would not help.</source>
      <translation>Nach Runde %1 ist klar, dass mehr Replikationen nicht helfen würden.</translation>
    </message>
    <message>
      <source>After round %1 no better design is left undecided.</source>
      <translation>Nach Runde %1 ist keine bessere Variante mehr offen.</translation>
    </message>
    <message>
      <source>After round %1 the answer is sure, and no better design is left undecided.</source>
      <translation>Nach Runde %1 ist die Antwort sicher, und keine bessere Variante ist mehr offen.</translation>
    </message>
    <message>
      <source>After round %1 the answer is sure. This method does not check whether a better design is left.</source>
      <translation>Nach Runde %1 ist das Ergebnis sicher. Dieses Verfahren prüft nicht, ob es noch eine bessere Variante gibt.</translation>
    </message>
    <message>
      <source>All points had the same random numbers, so the p-values and intervals of the fitted surfaces do not hold.</source>
      <translation>Alle Punkte hatten dieselben Zufallszahlen, daher gelten die p-Werte und Intervalle der angepassten Flächen nicht.</translation>
    </message>
    <message>
      <source>All replications are done.</source>
      <translation>Alle Replikationen sind abgeschlossen.</translation>
    </message>
    <message>
      <source>All replications failed. The first: %1</source>
      <translation>Alle Replikationen sind fehlgeschlagen. Die erste: %1</translation>
    </message>
    <message>
      <source>All stages are done.</source>
      <translation>Alle Stufen sind abgeschlossen.</translation>
    </message>
    <message>
      <source>An expression does not come out as a number.</source>
      <translation>Ein Ausdruck ergibt keine Zahl.</translation>
    </message>
    <message>
      <source>An item of size %1 does not fit on %2. It must be above 0, and at most the length of %3.</source>
      <translation>Ein Teil der Größe %1 passt nicht auf %2. Sie muss über 0 liegen und darf höchstens die Länge %3 sein.</translation>
    </message>
    <message>
      <source>Built a complex of %1 feasible trials. Discarded: %2.</source>
      <translation>Komplex aus %1 zulässigen Versuchen gebildet. Verworfen: %2.</translation>
    </message>
    <message>
      <source>Completed a second-order design, to test the answer.</source>
      <translation>Zu einem Plan zweiter Ordnung ergänzt, um die Lösung zu prüfen.</translation>
    </message>
    <message>
      <source>Deadlock: processes are stuck at %1. They wait for %2, which is held by a process that waits at %3 for %4.</source>
      <translation>Verklemmung: Prozesse hängen bei %1 fest. Sie warten auf %2, belegt von einem Prozess, der bei %3 auf %4 wartet.</translation>
    </message>
    <message>
      <source>Deadlock: processes are stuck at %1. They wait for %2, whose places will never be released.</source>
      <translation>Verklemmung: Prozesse hängen bei %1 fest. Sie warten auf %2, dessen Plätze nie freigegeben werden.</translation>
    </message>
    <message>
      <source>Deadlock: processes are stuck at %1. They wait for the counter %2, and nothing is left that could make their change fit.</source>
      <translation>Verklemmung: Prozesse hängen bei %1 fest. Sie warten auf den Zähler %2, und nichts kann ihre Änderung mehr möglich machen.</translation>
    </message>
    <message>
      <source>Designs that look better were passed over: the level behind %1 keeps growing there.</source>
      <translation>Varianten, die besser aussehen, wurden übergangen: Der Bestand hinter %1 wächst dort immer weiter.</translation>
    </message>
    <message>
      <source>Designs that look better were passed over: their queue at %1 keeps growing, so their times are not what they seem.</source>
      <translation>Varianten, die besser aussehen, wurden übergangen: Ihre Warteschlange bei %1 wächst immer weiter, daher trügen ihre Zeiten.</translation>
    </message>
    <message>
      <source>Designs that look better were passed over: they leave work unfinished, which %1 does not count.</source>
      <translation>Varianten, die besser aussehen, wurden übergangen: Sie lassen Arbeit unerledigt, die %1 nicht mitzählt.</translation>
    </message>
    <message>
      <source>Every factor has equal bounds, so there is only one design.</source>
      <translation>Bei jedem Faktor sind beide Grenzen gleich, daher gibt es nur eine Variante.</translation>
    </message>
    <message>
      <source>Every point of the sweep was simulated.</source>
      <translation>Alle Punkte der Parameterstudie wurden simuliert.</translation>
    </message>
    <message>
      <source>Every replication failed. The first: %1</source>
      <translation>Alle Replikationen schlugen fehl. Die erste: %1</translation>
    </message>
    <message>
      <source>Every scenario was simulated.</source>
      <translation>Alle Szenarien wurden simuliert.</translation>
    </message>
    <message>
      <source>Few designs can still be the best. Next: %1 replications to compare %2 of them directly.</source>
      <translation>Nur wenige Varianten können noch die beste sein. Es folgen %1 Replikationen, um %2 davon direkt zu vergleichen.</translation>
    </message>
    <message>
      <source>Fitted the surface again without the pseudo-experiments, for the answer and as a stand-in for the model.</source>
      <translation>Fläche ohne die Pseudoexperimente neu angepasst, für die Lösung und als Ersatzmodell.</translation>
    </message>
    <message>
      <source>Followed the gradient for as long as the objective improved.</source>
      <translation>Dem Gradienten gefolgt, solange sich der Zielwert verbesserte.</translation>
    </message>
    <message>
      <source>Followed the gradient, and its projection along an active constraint.</source>
      <translation>Dem Gradienten und seiner Projektion entlang einer aktiven Nebenbedingung gefolgt.</translation>
    </message>
    <message>
      <source>Found too few feasible trials: the complex has the %1 that violate least. Discarded: %2.</source>
      <translation>Zu wenige zulässige Versuche gefunden: Der Komplex enthält die %1 mit der geringsten Verletzung. Verworfen: %2.</translation>
    </message>
    <message>
      <source>In the confirmation, %1 of %2 replications of the answer failed. The first: %3</source>
      <translation>Bei der Bestätigung schlugen %1 von %2 Replikationen der Lösung fehl. Die erste: %3</translation>
    </message>
    <message>
      <source>It has more than %1 places, which is the limit where they differ.</source>
      <translation>Er hat mehr als %1 Plätze; das ist die Grenze, wenn sie sich unterscheiden.</translation>
    </message>
    <message>
      <source>Its length and speed must be above 0, and finite, but they are %1 and %2.</source>
      <translation>Länge und Geschwindigkeit müssen endlich sein und über 0 liegen, sind aber %1 und %2.</translation>
    </message>
    <message>
      <source>Lack of fit cannot be tested on common random numbers, and the quadratic surfaces follow the results poorly: the next region lies around the best design.</source>
      <translation>Auf gemeinsamen Zufallszahlen ist der Anpassungsmangel nicht prüfbar, und die quadratischen Flächen folgen den Ergebnissen schlecht: Der nächste Bereich liegt um die beste Variante.</translation>
    </message>
    <message>
      <source>Lack of fit cannot be tested on common random numbers, but the quadratic surfaces follow the results closely: simulated their optimum.</source>
      <translation>Auf gemeinsamen Zufallszahlen ist der Anpassungsmangel nicht prüfbar, aber die quadratischen Flächen folgen den Ergebnissen eng: ihr Optimum simuliert.</translation>
    </message>
    <message>
      <source>Lack of fit cannot be tested on common random numbers. A step along the plane's slope was no better: region halved.</source>
      <translation>Auf gemeinsamen Zufallszahlen ist der Anpassungsmangel nicht prüfbar. Ein Schritt entlang der Steigung der Ebene war nicht besser: Bereich halbiert.</translation>
    </message>
    <message>
      <source>Lack of fit cannot be tested on common random numbers: followed the plane's slope. Steps that improved: %1.</source>
      <translation>Auf gemeinsamen Zufallszahlen ist der Anpassungsmangel nicht prüfbar: der Steigung der Ebene gefolgt. Schritte mit Verbesserung: %1.</translation>
    </message>
    <message>
      <source>Lack of fit is not testable without replicates that differ. A step along the plane's slope was no better: region halved.</source>
      <translation>Ohne streuende Wiederholungen ist der Anpassungsmangel nicht prüfbar. Ein Schritt entlang der Steigung der Ebene war nicht besser: Region halbiert.</translation>
    </message>
    <message>
      <source>Lack of fit is not testable without replicates that differ: followed the plane's slope. Steps that improved: %1.</source>
      <translation>Ohne streuende Wiederholungen ist der Anpassungsmangel nicht prüfbar: der Steigung der Ebene gefolgt. Schritte mit Verbesserung: %1.</translation>
    </message>
    <message>
      <source>Lack of fit is not testable: simulated the optimum of the quadratic surfaces.</source>
      <translation>Der Anpassungsmangel ist nicht prüfbar: Optimum der quadratischen Flächen simuliert.</translation>
    </message>
    <message>
      <source>More than %1 processes are in the model at once, which is the limit.</source>
      <translation>Mehr als %1 Prozesse sind gleichzeitig im Modell; das ist die Grenze.</translation>
    </message>
    <message>
      <source>More than %1 processes are in the model at once, which is the limit. The longest queue is at %2.</source>
      <translation>Mehr als %1 Prozesse sind gleichzeitig im Modell; das ist die Grenze. Die längste Warteschlange steht bei %2.</translation>
    </message>
    <message>
      <source>More trials went around both the searched and the predicted optimum.</source>
      <translation>Weitere Versuche gingen in die Umgebung des gefundenen und des vorhergesagten Optimums.</translation>
    </message>
    <message>
      <source>Moved to the solution of the linear goal programme within the move limits.</source>
      <translation>Zur Lösung des linearen Zielprogramms innerhalb der Schrittgrenzen gewechselt.</translation>
    </message>
    <message>
      <source>Neither reflecting nor drawing in helped: moved the worst corner towards the best.</source>
      <translation>Weder Spiegeln noch Einziehen half: schlechteste Ecke zur besten hin verschoben.</translation>
    </message>
    <message>
      <source>Next: %1 replications at the %2 designs that tell the most about how well the goals can be met.</source>
      <translation>Es folgen %1 Replikationen bei den %2 Varianten, die am meisten darüber verraten, wie gut sich die Vorgaben erfüllen lassen.</translation>
    </message>
    <message>
      <source>No case applies, and the branch has no other way on.</source>
      <translation>Kein Fall trifft zu, und die Weiche hat keinen anderen Ausgang.</translation>
    </message>
    <message>
      <source>No design is expected to meet the constraints yet. Next: %1 replications at %2 designs, to find one.</source>
      <translation>Noch erfüllt voraussichtlich keine Variante die Nebenbedingungen. Es folgen %1 Replikationen bei %2 Varianten, um eine zu finden.</translation>
    </message>
    <message>
      <source>No design is expected to meet the constraints. The answer is the one that comes nearest.</source>
      <translation>Voraussichtlich erfüllt keine Variante die Nebenbedingungen. Die Lösung ist die, die dem am nächsten kommt.</translation>
    </message>
    <message>
      <source>No design was better than any other.</source>
      <translation>Keine Variante war besser als eine andere.</translation>
    </message>
    <message>
      <source>No design was found that keeps to the constraints by the safety margin. The answer is the one that came nearest.</source>
      <translation>Keine gefundene Variante hält die Nebenbedingungen mit dem Sicherheitsabstand ein. Die Lösung ist die, die dem am nächsten kam.</translation>
    </message>
    <message>
      <source>No neighbour of the best design is better.</source>
      <translation>Kein Nachbar der besten Variante ist besser.</translation>
    </message>
    <message>
      <source>No step along the planes is better.</source>
      <translation>Kein Schritt entlang der Ebenen ist besser.</translation>
    </message>
    <message>
      <source>No step along the planes was better: region halved.</source>
      <translation>Kein Schritt entlang der Ebenen war besser: Region halbiert.</translation>
    </message>
    <message>
      <source>No step along the planes was better: the first-order search ends.</source>
      <translation>Kein Schritt entlang der Ebenen war besser: Die Suche erster Ordnung endet.</translation>
    </message>
    <message>
      <source>No step of 1 in a whole-number factor is better.</source>
      <translation>Kein Einerschritt in einem ganzzahligen Faktor ist besser.</translation>
    </message>
    <message>
      <source>Processes are stuck at %1: its condition never holds, and nothing is left that could take them.</source>
      <translation>Prozesse stecken bei %1 fest: Die Bedingung gilt nie, und es ist nichts mehr da, was sie entnehmen könnte.</translation>
    </message>
    <message>
      <source>Processes are stuck at %1: no more can come to fill their batch.</source>
      <translation>Prozesse hängen bei %1 fest: Es können keine weiteren kommen, um ihr Los zu füllen.</translation>
    </message>
    <message>
      <source>Processes are stuck at %1: none of the servers of %2 will ever have room for them.</source>
      <translation>Prozesse stecken bei %1 fest: Keiner der Server von %2 wird je Platz für sie haben.</translation>
    </message>
    <message>
      <source>Processes are stuck at %1: nothing is left that could make its condition true.</source>
      <translation>Prozesse hängen bei %1 fest: Nichts kann die Bedingung mehr erfüllen.</translation>
    </message>
    <message>
      <source>Processes are stuck at %1: the conveyor %2 is jammed. Nothing on it has moved since time %3, and what stands on it will never go on.</source>
      <translation>Prozesse stecken bei %1 fest: Der Förderer %2 ist verstopft. Seit der Zeit %3 hat sich darauf nichts bewegt, und was darauf steht, kommt nie weiter.</translation>
    </message>
    <message>
      <source>Processes are stuck at %1: the server %2 has stopped, as its speed is 0.</source>
      <translation>Prozesse hängen bei %1 fest: Der Server %2 steht still, da sein Tempo 0 ist.</translation>
    </message>
    <message>
      <source>Processes are stuck at %1: the server %2 will never have enough places for the first in its queue.</source>
      <translation>Prozesse hängen bei %1 fest: Der Server %2 wird nie genug Plätze für den Ersten in seiner Warteschlange haben.</translation>
    </message>
    <message>
      <source>Reflected the worst corner through the centre of the others.</source>
      <translation>Schlechteste Ecke am Zentrum der übrigen gespiegelt.</translation>
    </message>
    <message>
      <source>Round %1 ends with a sure answer, but a better design is undecided.</source>
      <translation>Runde %1 endet mit einer sicheren Antwort, aber eine bessere Variante ist noch offen.</translation>
    </message>
    <message>
      <source>Round %1 ends with a sure answer.</source>
      <translation>Runde %1 endet mit einer sicheren Antwort.</translation>
    </message>
    <message>
      <source>Round %1 ends with an answer that is not sound.</source>
      <translation>Runde %1 endet mit einer Antwort, die nicht belastbar ist.</translation>
    </message>
    <message>
      <source>Round %1 ends with an answer that is not sure yet.</source>
      <translation>Runde %1 endet mit einer Antwort, die noch nicht sicher ist.</translation>
    </message>
    <message>
      <source>Scenario %1: %2</source>
      <translation>Szenario %1: %2</translation>
    </message>
    <message>
      <source>Stage %1 (runs: %2, pseudo-experiments: %3). The budget is spent.</source>
      <translation>Stufe %1 (Versuche: %2, Pseudoexperimente: %3). Das Budget ist aufgebraucht.</translation>
    </message>
    <message>
      <source>Stage %1 (runs: %2, pseudo-experiments: %3). The optimum has not moved.</source>
      <translation>Stufe %1 (Versuche: %2, Pseudoexperimente: %3). Das Optimum hat sich nicht bewegt.</translation>
    </message>
    <message>
      <source>Stage %1 (runs: %2, pseudo-experiments: %3). The optimum lies outside the region, which opens again on that side.</source>
      <translation>Stufe %1 (Versuche: %2, Pseudoexperimente: %3). Das Optimum liegt außerhalb der Region, die sich zu dieser Seite wieder öffnet.</translation>
    </message>
    <message>
      <source>Stage %1 (runs: %2, pseudo-experiments: %3). The region shrinks to the optimum's side of the hub.</source>
      <translation>Stufe %1 (Versuche: %2, Pseudoexperimente: %3). Die Region schrumpft auf die Seite des Zentrums, auf der das Optimum liegt.</translation>
    </message>
    <message>
      <source>Surfaces were fitted to the %1 points of the sweep.</source>
      <translation>An die %1 Punkte der Parameterstudie wurden Flächen angepasst.</translation>
    </message>
    <message>
      <source>The analysis of variance finds a quadratic surface inadequate: more trials go to vacant places.</source>
      <translation>Laut Varianzanalyse reicht eine quadratische Fläche nicht aus: Weitere Versuche gehen an freie Stellen.</translation>
    </message>
    <message>
      <source>The answer is expected to meet the constraints, but not with 95% confidence. More budget would settle it.</source>
      <translation>Die Lösung erfüllt voraussichtlich die Nebenbedingungen, aber nicht mit 95 % Konfidenz. Mehr Budget würde das klären.</translation>
    </message>
    <message>
      <source>The answer is the best design on the final surfaces that meets each constraint with 95% confidence.</source>
      <translation>Die Lösung ist die beste Variante auf den letzten Flächen, die jede Nebenbedingung mit 95 % Konfidenz erfüllt.</translation>
    </message>
    <message>
      <source>The answer is the best design on the final surfaces, which pool the replications.</source>
      <translation>Die Lösung ist die beste Variante auf den letzten Flächen, in die alle Replikationen eingehen.</translation>
    </message>
    <message>
      <source>The best design so far has a weighted shortfall of about %3. Next: %1 replications at the %2 designs that tell the most about how well the goals can be met.</source>
      <translation>Die bisher beste Variante verfehlt die Vorgaben gewichtet um etwa %3. Es folgen %1 Replikationen bei den %2 Varianten, die am meisten darüber verraten, wie gut sich die Vorgaben erfüllen lassen.</translation>
    </message>
    <message>
      <source>The budget is nearly spent. Next: %1 replications to compare the answer directly with the best designs so far, %2 in all.</source>
      <translation>Das Budget ist fast verbraucht. Als Nächstes: %1 Replikationen, um die Antwort direkt mit den bisher besten Varianten zu vergleichen, insgesamt %2.</translation>
    </message>
    <message>
      <source>The budget is spent: the next step needs %1 replications, and %2 are left.</source>
      <translation>Das Budget ist aufgebraucht: Der nächste Schritt braucht %1 Replikationen, übrig sind %2.</translation>
    </message>
    <message>
      <source>The centre violates a constraint: moved towards the feasible side.</source>
      <translation>Das Zentrum verletzt eine Nebenbedingung: zur zulässigen Seite hin verschoben.</translation>
    </message>
    <message>
      <source>The designs that could be simulated did not determine every term of a fitted surface. The missing terms were taken as 0, so the answer may be off.</source>
      <translation>Die simulierbaren Varianten legten nicht jeden Term einer angepassten Fläche fest. Die fehlenden Terme wurden auf 0 gesetzt, daher kann die Lösung abweichen.</translation>
    </message>
    <message>
      <source>The duration must be above 0.</source>
      <translation>Die Dauer muss größer als 0 sein.</translation>
    </message>
    <message>
      <source>The expression is past the limit of %1 turns of its loops.</source>
      <translation>Der Ausdruck überschreitet die Grenze von %1 Schleifendurchläufen.</translation>
    </message>
    <message>
      <source>The final surface explains no more of the runs than chance would, so its optimum is a guess.</source>
      <translation>Die letzte Fläche erklärt die Versuche nicht besser als der Zufall, daher ist ihr Optimum nur geraten.</translation>
    </message>
    <message>
      <source>The fitted surfaces treat the choices of '%1' as steps on a scale. Compare them by their observed values.</source>
      <translation>Die angepassten Flächen behandeln die Auswahlwerte von „%1“ als Stufen einer Skala. Vergleichen Sie sie anhand der beobachteten Werte.</translation>
    </message>
    <message>
      <source>The index %1 is out of range: '%2' has the whole numbers from 1 to %3.</source>
      <translation>Der Index %1 liegt außerhalb des Bereichs: „%2“ hat die ganzen Zahlen von 1 bis %3.</translation>
    </message>
    <message>
      <source>The initial level %1 lies outside the bounds %2 and %3.</source>
      <translation>Der Anfangsbestand %1 liegt außerhalb der Grenzen %2 und %3.</translation>
    </message>
    <message>
      <source>The last %1 regions improved the objective by less than %2.</source>
      <translation>Die letzten %1 Regionen verbesserten den Zielwert um weniger als %2.</translation>
    </message>
    <message>
      <source>The model failed at every trial for the first complex.</source>
      <translation>Das Modell schlug bei jedem Versuch für den ersten Komplex fehl.</translation>
    </message>
    <message>
      <source>The model fails all over the last region.</source>
      <translation>Das Modell schlägt in der ganzen letzten Region fehl.</translation>
    </message>
    <message>
      <source>The model fails all over the region: move limits halved.</source>
      <translation>Das Modell schlägt in der ganzen Region fehl: Schrittgrenzen halbiert.</translation>
    </message>
    <message>
      <source>The model fails all over the region: region centred.</source>
      <translation>Das Modell schlägt in der ganzen Region fehl: Region zentriert.</translation>
    </message>
    <message>
      <source>The model fails all over this region: region halved.</source>
      <translation>Das Modell schlägt in dieser ganzen Region fehl: Region halbiert.</translation>
    </message>
    <message>
      <source>The model fails at the centre: moved to the best corner.</source>
      <translation>Das Modell schlägt im Zentrum fehl: zur besten Ecke gewechselt.</translation>
    </message>
    <message>
      <source>The model fails at the new design: move limits halved.</source>
      <translation>Das Modell schlägt bei der neuen Variante fehl: Schrittgrenzen halbiert.</translation>
    </message>
    <message>
      <source>The model fails at the new design: region centred.</source>
      <translation>Das Modell schlägt bei der neuen Variante fehl: Region zentriert.</translation>
    </message>
    <message>
      <source>The model fails at the optimum of the quadratic surfaces: a smaller region follows around the best design.</source>
      <translation>Das Modell schlägt im Optimum der quadratischen Flächen fehl: Es folgt eine kleinere Region um die beste Variante.</translation>
    </message>
    <message>
      <source>The model runs in a loop in which no time passes: more than %1 steps at one instant.</source>
      <translation>Das Modell läuft in einer Schleife, in der keine Zeit vergeht: mehr als %1 Schritte zu einem Zeitpunkt.</translation>
    </message>
    <message>
      <source>The model was not empty at %1, where its duration cut the run short.</source>
      <translation>Das Modell war bei %1 nicht leer, als seine Dauer den Lauf abbrach.</translation>
    </message>
    <message>
      <source>The move limits have become too small for another step.</source>
      <translation>Die Schrittgrenzen sind für einen weiteren Schritt zu eng geworden.</translation>
    </message>
    <message>
      <source>The new design has a worse objective: move limits halved.</source>
      <translation>Die neue Variante hat einen schlechteren Zielwert: Schrittgrenzen halbiert.</translation>
    </message>
    <message>
      <source>The new design has a worse objective: region centred.</source>
      <translation>Die neue Variante hat einen schlechteren Zielwert: Region zentriert.</translation>
    </message>
    <message>
      <source>The new design is no nearer to feasible: move limits halved.</source>
      <translation>Die neue Variante ist der Zulässigkeit nicht näher: Schrittgrenzen halbiert.</translation>
    </message>
    <message>
      <source>The new design is no nearer to feasible: region centred.</source>
      <translation>Die neue Variante ist der Zulässigkeit nicht näher: Region zentriert.</translation>
    </message>
    <message>
      <source>The new design is not safely feasible: move limits halved.</source>
      <translation>Die neue Variante ist nicht sicher zulässig: Schrittgrenzen halbiert.</translation>
    </message>
    <message>
      <source>The new design is not safely feasible: region centred.</source>
      <translation>Die neue Variante ist nicht sicher zulässig: Region zentriert.</translation>
    </message>
    <message>
      <source>The objective and the constraints are known exactly, so the best design was computed.</source>
      <translation>Ziel und Nebenbedingungen sind exakt bekannt, daher wurde die beste Variante berechnet.</translation>
    </message>
    <message>
      <source>The objective has no value in this region: region halved.</source>
      <translation>Das Ziel hat in dieser Region keinen Wert: Region halbiert.</translation>
    </message>
    <message>
      <source>The optimum has stopped moving.</source>
      <translation>Das Optimum bewegt sich nicht mehr.</translation>
    </message>
    <message>
      <source>The optimum is expected to be about %3 better than the best design so far. Next: %1 replications at the %2 designs that tell the most about where it lies.</source>
      <translation>Das Optimum ist voraussichtlich um etwa %3 besser als die bisher beste Variante. Es folgen %1 Replikationen bei den %2 Varianten, die am meisten über seine Lage verraten.</translation>
    </message>
    <message>
      <source>The order reads 'amount', which is not known until a member is chosen.</source>
      <translation>Die Reihenfolge liest „amount“, das erst nach der Wahl eines Mitglieds bekannt ist.</translation>
    </message>
    <message>
      <source>The period must be above 0.</source>
      <translation>Die Periode muss größer als 0 sein.</translation>
    </message>
    <message>
      <source>The plane fits (p = %1), but a step along its slope was no better: region halved.</source>
      <translation>Die Ebene passt (p = %1), doch ein Schritt entlang ihrer Steigung war nicht besser: Region halbiert.</translation>
    </message>
    <message>
      <source>The plane fits (p = %1): followed its slope. Steps that improved: %2.</source>
      <translation>Die Ebene passt (p = %1): ihrer Steigung gefolgt. Schritte mit Verbesserung: %2.</translation>
    </message>
    <message>
      <source>The plane lacks fit (p = %1) in a small region: runs added for a quadratic surface.</source>
      <translation>Die Ebene zeigt in einer kleinen Region Anpassungsmangel (p = %1): Versuche für eine quadratische Fläche ergänzt.</translation>
    </message>
    <message>
      <source>The plane lacks fit (p = %1): region halved.</source>
      <translation>Die Ebene zeigt Anpassungsmangel (p = %1): Region halbiert.</translation>
    </message>
    <message>
      <source>The planes fit, but no step along them was better: measured again.</source>
      <translation>Die Ebenen passen, doch kein Schritt entlang ihnen war besser: erneut gemessen.</translation>
    </message>
    <message>
      <source>The planes lead to a design that was found before: move limits halved.</source>
      <translation>Die Ebenen führen zu einer schon gefundenen Variante: Schrittgrenzen halbiert.</translation>
    </message>
    <message>
      <source>The planes lead to a design that was found before: region centred.</source>
      <translation>Die Ebenen führen zu einer schon gefundenen Variante: Region zentriert.</translation>
    </message>
    <message>
      <source>The position %1 is not on %2, which runs from 0 to %3.</source>
      <translation>Die Position %1 liegt nicht auf %2, der von 0 bis %3 reicht.</translation>
    </message>
    <message>
      <source>The precision was not reached in %1 replications.</source>
      <translation>Die Genauigkeit wurde in %1 Replikationen nicht erreicht.</translation>
    </message>
    <message>
      <source>The precision was reached after %1 replications.</source>
      <translation>Die Genauigkeit wurde nach %1 Replikationen erreicht.</translation>
    </message>
    <message>
      <source>The predicted optimum agrees with the searched one, and is better when simulated: it is the answer.</source>
      <translation>Das vorhergesagte Optimum stimmt mit dem der Suche überein und ist simuliert besser: Es ist die Lösung.</translation>
    </message>
    <message>
      <source>The predicted optimum agrees with the searched one, which stays the answer.</source>
      <translation>Das vorhergesagte Optimum stimmt mit dem der Suche überein, das die Lösung bleibt.</translation>
    </message>
    <message>
      <source>The predicted optimum differs from the searched one, and is better when simulated.</source>
      <translation>Das vorhergesagte Optimum weicht von dem der Suche ab und ist simuliert besser.</translation>
    </message>
    <message>
      <source>The predicted optimum differs from the searched one, and is no better when simulated.</source>
      <translation>Das vorhergesagte Optimum weicht von dem der Suche ab und ist simuliert nicht besser.</translation>
    </message>
    <message>
      <source>The probabilities must be 0 or more, and add up to at most 1.</source>
      <translation>Die Wahrscheinlichkeiten müssen mindestens 0 sein und dürfen zusammen höchstens 1 ergeben.</translation>
    </message>
    <message>
      <source>The process ends while it is on %1. It must leave first.</source>
      <translation>Der Prozess endet, während er auf %1 liegt. Er muss ihn erst verlassen.</translation>
    </message>
    <message>
      <source>The process ends while those that it took from %1 still ride with it. Split first, or tell the take where they go.</source>
      <translation>Der Prozess endet, während die aus %1 Entnommenen noch mit ihm fahren. Lösen Sie erst auf, oder geben Sie beim Entnehmen an, wohin sie gehen.</translation>
    </message>
    <message>
      <source>The process holds places at several of %1. Say which one it releases.</source>
      <translation>Der Prozess hält Plätze bei mehreren von %1. Geben Sie an, welchen er freigibt.</translation>
    </message>
    <message>
      <source>The process is not on %1. It must board first.</source>
      <translation>Der Prozess liegt nicht auf %1. Er muss erst aufgelegt werden.</translation>
    </message>
    <message>
      <source>The process is on %1 already. It must leave first.</source>
      <translation>Der Prozess liegt schon auf %1. Er muss ihn erst verlassen.</translation>
    </message>
    <message>
      <source>The process is still riding on %1, in another branch.</source>
      <translation>Der Prozess fährt in einem anderen Zweig noch auf %1.</translation>
    </message>
    <message>
      <source>The process releases %1 of %2, but holds only %3.</source>
      <translation>Der Prozess gibt %1 von %2 frei, hält aber nur %3.</translation>
    </message>
    <message>
      <source>The program crashed.</source>
      <translation>Das Programm ist abgestürzt.</translation>
    </message>
    <message>
      <source>The program ended with exit status %1.</source>
      <translation>Das Programm endete mit dem Exit-Status %1.</translation>
    </message>
    <message>
      <source>The program was ended at its time limit of %1 s.</source>
      <translation>Das Programm wurde an seinem Zeitlimit von %1 s beendet.</translation>
    </message>
    <message>
      <source>The program was ended, past the limit of %1 MiB on its output.</source>
      <translation>Das Programm wurde beendet, weil seine Ausgabe die Grenze von %1 MiB überschritt.</translation>
    </message>
    <message>
      <source>The program's last line has no number for '%1': '%2'</source>
      <translation>Die letzte Zeile des Programms enthält keine Zahl für „%1“: „%2“</translation>
    </message>
    <message>
      <source>The program's last line is not a JSON object: '%1'</source>
      <translation>Die letzte Zeile des Programms ist kein JSON-Objekt: „%1“</translation>
    </message>
    <message>
      <source>The quadratic surface fits, and has its optimum within the region: moved there, and region halved.</source>
      <translation>Die quadratische Fläche passt und hat ihr Optimum in der Region: dorthin gewechselt und Region halbiert.</translation>
    </message>
    <message>
      <source>The quadratic surface is still inadequate: the region is halved.</source>
      <translation>Die quadratische Fläche genügt noch immer nicht: Der Bereich wird halbiert.</translation>
    </message>
    <message>
      <source>The quadratic surface shows no optimum to rely on within the region: searched towards its best side, and moved on.</source>
      <translation>Die quadratische Fläche zeigt in der Region kein verlässliches Optimum: zu ihrer besten Seite hin gesucht und weitergezogen.</translation>
    </message>
    <message>
      <source>The quadratic surface shows no optimum to rely on within the region: tried its best point, and region halved.</source>
      <translation>Die quadratische Fläche zeigt in der Region kein verlässliches Optimum: ihren besten Punkt probiert und Region halbiert.</translation>
    </message>
    <message>
      <source>The quadratic surfaces are inadequate, so their optimum is only one more trial.</source>
      <translation>Die quadratischen Flächen genügen nicht, daher ist ihr Optimum nur ein weiterer Versuch.</translation>
    </message>
    <message>
      <source>The quadratic surfaces fit (p = %1): simulated their optimum.</source>
      <translation>Die quadratischen Flächen passen (p = %1): ihr Optimum simuliert.</translation>
    </message>
    <message>
      <source>The quadratic surfaces lack fit (p = %1), and their optimum was no better: a smaller region follows around the best design.</source>
      <translation>Die quadratischen Flächen zeigen Anpassungsmangel (p = %1), und ihr Optimum war nicht besser: Es folgt eine kleinere Region um die beste Variante.</translation>
    </message>
    <message>
      <source>The quadratic surfaces lack fit (p = %1), but their optimum is the best design so far: the next region lies around it.</source>
      <translation>Die quadratischen Flächen zeigen Anpassungsmangel (p = %1), doch ihr Optimum ist die bisher beste Variante: Die nächste Region liegt darum herum.</translation>
    </message>
    <message>
      <source>The queue at %1 keeps growing, to %2 at the end. Its averages depend on the length of the run and describe no steady state.</source>
      <translation>Die Warteschlange bei %1 wächst ständig, bis auf %2 am Ende. Ihre Mittelwerte hängen von der Länge des Laufs ab und beschreiben keinen stationären Zustand.</translation>
    </message>
    <message>
      <source>The reflection was infeasible or still the worst: drew the worst corner halfway in.</source>
      <translation>Die Spiegelung war unzulässig oder weiterhin am schlechtesten: schlechteste Ecke halb eingezogen.</translation>
    </message>
    <message>
      <source>The region around the best design has become too small to shrink again.</source>
      <translation>Die Region um die beste Variante ist zu klein, um weiter zu schrumpfen.</translation>
    </message>
    <message>
      <source>The region has shrunk to %1 of the factors' ranges.</source>
      <translation>Die Region ist auf %1 der Faktorbereiche geschrumpft.</translation>
    </message>
    <message>
      <source>The replications do not show that the best design on the final surfaces is better. The answer is one that was simulated.</source>
      <translation>Die Replikationen zeigen nicht, dass die beste Variante auf den letzten Flächen besser ist. Die Antwort ist eine, die simuliert wurde.</translation>
    </message>
    <message>
      <source>The response '%1' has no data in %2 of %3 replications.</source>
      <translation>Die Zielgröße „%1“ hat in %2 von %3 Replikationen keine Daten.</translation>
    </message>
    <message>
      <source>The response '%1' has no data, or is not a finite number.</source>
      <translation>Die Zielgröße „%1“ hat keine Daten oder ist keine endliche Zahl.</translation>
    </message>
    <message>
      <source>The responses have no noise, and %1 batches in a row found nothing better.</source>
      <translation>Die Zielgrößen rauschen nicht, und %1 Serien in Folge fanden nichts Besseres.</translation>
    </message>
    <message>
      <source>The responses have no noise, and every design that might be better has been simulated.</source>
      <translation>Die Zielgrößen rauschen nicht, und jede Variante, die besser sein könnte, wurde simuliert.</translation>
    </message>
    <message>
      <source>The responses were the same at every design that was tried. Check that they depend on the factors.</source>
      <translation>Die Zielgrößen waren bei jeder probierten Variante gleich. Prüfen Sie, ob sie von den Faktoren abhängen.</translation>
    </message>
    <message>
      <source>The run was stopped before its end.</source>
      <translation>Der Lauf wurde vorzeitig gestoppt.</translation>
    </message>
    <message>
      <source>The runs near the optimum of a fitted surface failed or were poor, so the best run took its place. One quadratic does not describe this model well.</source>
      <translation>Die Versuche nahe dem Optimum einer angepassten Fläche schlugen fehl oder waren schlecht, daher trat der beste Versuch an seine Stelle. Eine einzelne quadratische Fläche beschreibt dieses Modell nicht gut.</translation>
    </message>
    <message>
      <source>The same design has led for %4 steps, with an objective of about %3. Next: %1 replications at %2 designs, to test it against its rivals.</source>
      <translation>Dieselbe Variante führt seit %4 Schritten, mit einem Zielwert von etwa %3. Es folgen %1 Replikationen bei %2 Varianten, um sie gegen ihre Konkurrenten zu prüfen.</translation>
    </message>
    <message>
      <source>The scale must be above 0, and finite, but it is %1.</source>
      <translation>Der Mengenfaktor muss über 0 und endlich sein, ist aber %1.</translation>
    </message>
    <message>
      <source>The scenario '%1' was simulated.</source>
      <translation>Das Szenario „%1“ wurde simuliert.</translation>
    </message>
    <message>
      <source>The search has changed since the version that began this run. Some of the journal's replications could not be used, and others were simulated in their place.</source>
      <translation>Die Suche hat sich seit der Version geändert, die diesen Lauf begann. Einige Replikationen des Journals waren nicht verwendbar; an ihrer Stelle wurden andere simuliert.</translation>
    </message>
    <message>
      <source>The searched and the predicted optimum agree.</source>
      <translation>Das Optimum der Suche und das vorhergesagte stimmen überein.</translation>
    </message>
    <message>
      <source>The speed must be 0 or more, and finite, but it is %1.</source>
      <translation>Das Tempo muss mindestens 0 und endlich sein, ist aber %1.</translation>
    </message>
    <message>
      <source>The speed must be above 0, and finite, but it is %1.</source>
      <translation>Die Geschwindigkeit muss endlich sein und über 0 liegen, ist aber %1.</translation>
    </message>
    <message>
      <source>The start is feasible.</source>
      <translation>Der Start ist zulässig.</translation>
    </message>
    <message>
      <source>The start is not safely feasible: slack relaxes the constraints until a design is.</source>
      <translation>Der Start ist nicht sicher zulässig: Schlupf lockert die Nebenbedingungen, bis eine Variante es ist.</translation>
    </message>
    <message>
      <source>The time limit was reached.</source>
      <translation>Das Zeitlimit wurde erreicht.</translation>
    </message>
    <message>
      <source>The time was up after round %1.</source>
      <translation>Nach Runde %1 war die Zeit um.</translation>
    </message>
    <message>
      <source>The times must rise from step to step, within the period.</source>
      <translation>Die Zeiten müssen von Schicht zu Schicht steigen und in der Periode liegen.</translation>
    </message>
    <message>
      <source>The trade-off has %1 designs. The answer is the most balanced of them.</source>
      <translation>Die Pareto-Front hat %1 Varianten. Die Lösung ist die ausgewogenste davon.</translation>
    </message>
    <message>
      <source>The trade-off has %3 designs so far. Next: %1 replications at %2 designs, to improve it.</source>
      <translation>Die Pareto-Front hat bisher %3 Varianten. Es folgen %1 Replikationen bei %2 Varianten, um sie zu verbessern.</translation>
    </message>
    <message>
      <source>The trial was no better, and is kept only for the fit.</source>
      <translation>Der Versuch war nicht besser und dient nur der Anpassung.</translation>
    </message>
    <message>
      <source>The trials leave terms of the quadratic surfaces open. Added at vacant places: %1.</source>
      <translation>Die Versuche lassen Terme der quadratischen Flächen offen. An freien Stellen ergänzt: %1.</translation>
    </message>
    <message>
      <source>The value to record is not a finite number.</source>
      <translation>Der zu erfassende Wert ist keine endliche Zahl.</translation>
    </message>
    <message>
      <source>There is no least or greatest of nothing: the range from %1 to %2 is empty.</source>
      <translation>Von nichts gibt es kein Kleinstes und kein Größtes: Der Bereich von %1 bis %2 ist leer.</translation>
    </message>
    <message>
      <source>Trials around the predicted optimum bear it out.</source>
      <translation>Versuche um das vorhergesagte Optimum bestätigen es.</translation>
    </message>
    <message>
      <source>Two accepted designs in a row did not change the objective significantly.</source>
      <translation>Zwei angenommene Varianten in Folge änderten den Zielwert nicht signifikant.</translation>
    </message>
    <message>
      <source>Two predicted optima in a row were no better than the best trial.</source>
      <translation>Zwei vorhergesagte Optima in Folge waren nicht besser als der beste Versuch.</translation>
    </message>
    <message>
      <source>What is left of the budget does not pay for another step.</source>
      <translation>Das restliche Budget reicht für keinen weiteren Schritt.</translation>
    </message>
    <message>
      <source>Work may pile up at the design that the search ended with. The answer is the best design found at which it does not.</source>
      <translation>Bei der Variante, mit der die Suche endete, kann sich Arbeit stauen. Die Antwort ist die beste gefundene Variante ohne Stau.</translation>
    </message>
    <message>
      <source>bernoulli(%1) needs a probability from 0 to 1.</source>
      <translation>bernoulli(%1) braucht eine Wahrscheinlichkeit von 0 bis 1.</translation>
    </message>
    <message>
      <source>exponential(%1) needs a mean of 0 or more.</source>
      <translation>exponential(%1) braucht einen Mittelwert von mindestens 0.</translation>
    </message>
    <message>
      <source>gamma(%1, %2) needs a positive shape and scale.</source>
      <translation>gamma(%1; %2) braucht positive Werte für Form und Skala.</translation>
    </message>
    <message>
      <source>lognormal(%1, %2) needs a positive mean and a deviation of 0 or more.</source>
      <translation>lognormal(%1; %2) braucht einen positiven Mittelwert und eine Standardabweichung von mindestens 0.</translation>
    </message>
    <message>
      <source>normal(%1, %2) needs a deviation of 0 or more.</source>
      <translation>normal(%1; %2) braucht eine Standardabweichung von mindestens 0.</translation>
    </message>
    <message>
      <source>poisson(%1) needs a mean from 0 to 1e12.</source>
      <translation>poisson(%1) braucht einen Mittelwert von 0 bis 1e12.</translation>
    </message>
    <message>
      <source>triangular(%1, %2, %3) needs low &lt;= mode &lt;= high.</source>
      <translation>triangular(%1; %2; %3) braucht Minimum &lt;= Modus &lt;= Maximum.</translation>
    </message>
    <message>
      <source>uniform(%1, %2) needs low &lt;= high.</source>
      <translation>uniform(%1; %2) braucht Minimum &lt;= Maximum.</translation>
    </message>
    <message>
      <source>weibull(%1, %2) needs a positive shape and scale.</source>
      <translation>weibull(%1; %2) braucht positive Werte für Form und Skala.</translation>
    </message>
  </context>
  <context>
    <name>ridgeline::Tr</name>
    <message>
      <source>%1 (%2 to %3)</source>
      <translation>%1 (%2 bis %3)</translation>
    </message>
    <message>
      <source>%1 (level %2)</source>
      <translation>%1 (Stufe %2)</translation>
    </message>
    <message>
      <source>%1 (per %2)</source>
      <translation>%1 (je %2)</translation>
    </message>
    <message>
      <source>%1 (priority %2)</source>
      <translation>%1 (Priorität %2)</translation>
    </message>
    <message>
      <source>%1 (surface)</source>
      <translation>%1 (Fläche)</translation>
    </message>
    <message>
      <source>%1 (type %2)</source>
      <translation>%1 (Typ %2)</translation>
    </message>
    <message>
      <source>%1 a day</source>
      <translation>%1 am Tag</translation>
    </message>
    <message>
      <source>%1 a week</source>
      <translation>%1 pro Woche</translation>
    </message>
    <message>
      <source>%1 added</source>
      <translation>%1 hinzugefügt</translation>
    </message>
    <message>
      <source>%1 against %2</source>
      <translation>%1 über %2</translation>
    </message>
    <message>
      <source>%1 an hour each</source>
      <translation>je %1 pro Stunde</translation>
    </message>
    <message>
      <source>%1 broke down too seldom in %2 replications to show what that does to the constraints. Confirm with %3 replications.</source>
      <translation>%1 ist in %2 Replikationen zu selten ausgefallen, um die Folgen für die Nebenbedingungen zu zeigen. Bestätigen Sie mit %3 Replikationen.</translation>
    </message>
    <message>
      <source>%1 came on %2. It is still under way after %3, and has waited %4 of that.</source>
      <translation>%1 kam an %2. Nach %3 noch unterwegs, davon %4 Warten.</translation>
    </message>
    <message>
      <source>%1 came on %2. It took %3, and waited %4 of that.</source>
      <translation>%1 kam an %2. Durchlaufzeit %3, davon %4 Warten.</translation>
    </message>
    <message>
      <source>%1 cannot be written: %2</source>
      <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
      <source>%1 copies</source>
      <translation>%1 Kopien</translation>
    </message>
    <message>
      <source>%1 describes no steady state: its level keeps growing, to about %2 at the end. Let as much go out as comes in, or simulate until it has settled.</source>
      <translation>%1 beschreibt keinen stationären Zustand: Der Bestand wächst immer weiter, bis auf etwa %2 am Ende. Lassen Sie so viel abfließen, wie hinzukommt, oder simulieren Sie, bis er sich eingependelt hat.</translation>
    </message>
    <message>
      <source>%1 designs trade one objective against another.</source>
      <translation>%1 Varianten wägen ein Ziel gegen ein anderes ab.</translation>
    </message>
    <message>
      <source>%1 events, up to time %2, are in %3.</source>
      <translation>%1 Ereignisse bis zur Zeit %2 stehen in %3.</translation>
    </message>
    <message>
      <source>%1 h</source>
      <translation>%1 h</translation>
    </message>
    <message>
      <source>%1 has the mean %2.</source>
      <translation>%1 hat den Mittelwert %2.</translation>
    </message>
    <message>
      <source>%1 held another project. The old file is kept as %2</source>
      <translation>%1 enthielt ein anderes Projekt. Die alte Datei bleibt erhalten als %2</translation>
    </message>
    <message>
      <source>%1 in block %2</source>
      <translation>%1 in Block %2</translation>
    </message>
    <message>
      <source>%1 in time</source>
      <translation>%1 rechtzeitig</translation>
    </message>
    <message>
      <source>%1 is %2 ± %3 with %4% confidence, after %5 in batches of %6.</source>
      <translation>%1 beträgt %2 ± %3 mit %4 % Konfidenz, nach %5 in Abschnitten von %6.</translation>
    </message>
    <message>
      <source>%1 is %2, and must be %3</source>
      <translation>%1 beträgt %2, gefordert ist %3</translation>
    </message>
    <message>
      <source>%1 is %2, and must be %3. No simulation can show that: give the constraint a tolerance.</source>
      <translation>%1 ist %2, verlangt ist %3. Das kann keine Simulation zeigen: Geben Sie der Nebenbedingung eine Toleranz.</translation>
    </message>
    <message>
      <source>%1 is about as busy (%2).</source>
      <translation>%1 ist ähnlich ausgelastet (%2).</translation>
    </message>
    <message>
      <source>%1 is demand</source>
      <translation>%1 ist Nachfrage</translation>
    </message>
    <message>
      <source>%1 is likelier, but its mean of %2 is far from that of the values.</source>
      <translation>%1 ist wahrscheinlicher, doch der Mittelwert von %2 liegt weit von dem der Werte.</translation>
    </message>
    <message>
      <source>%1 is not among the factor's values: %2.</source>
      <translation>%1 gehört nicht zu den Werten des Faktors: %2.</translation>
    </message>
    <message>
      <source>%1 is not replaced, since a run of its project is going on.</source>
      <translation>%1 wird nicht ersetzt, da gerade ein Lauf dieses Projekts läuft.</translation>
    </message>
    <message>
      <source>%1 is overloaded: its queue is not worked off, and holds about %2 at the end. The times leave those out, and depend on the length of the run. Give it more capacity, or widen the factors' bounds.</source>
      <translation>%1 ist überlastet: Die Warteschlange wird nicht abgebaut und enthält am Ende etwa %2. Diese fehlen in den Zeiten, die zudem von der Länge des Laufs abhängen. Erhöhen Sie die Kapazität oder erweitern Sie die Grenzen der Faktoren.</translation>
    </message>
    <message>
      <source>%1 is taken more of the time (%2), but by processes that other units hold up.</source>
      <translation>%1 ist zwar länger belegt (%2), aber von Prozessen, die andere Einheiten aufhalten.</translation>
    </message>
    <message>
      <source>%1 is the response '%2' on the Problem page.</source>
      <translation>%1 ist die Zielgröße „%2“ auf der Seite „Problem“.</translation>
    </message>
    <message>
      <source>%1 is too low: about %2 processes are unfinished at the end after a long time, and it leaves them out. Add capacity where they wait, or simulate a longer time.</source>
      <translation>%1 ist zu niedrig: Etwa %2 Prozesse sind am Ende nach langer Zeit unerledigt und zählen nicht mit. Erhöhen Sie die Kapazität dort, wo sie warten, oder simulieren Sie länger.</translation>
    </message>
    <message>
      <source>%1 may be overloaded: its queue is seldom worked off. Simulate a longer time, or confirm with more replications.</source>
      <translation>%1 ist vielleicht überlastet: Die Warteschlange wird selten ganz abgebaut. Simulieren Sie länger oder bestätigen Sie mit mehr Replikationen.</translation>
    </message>
    <message>
      <source>%1 may be too low: it leaves out the processes that are unfinished at the end. Simulate a longer time.</source>
      <translation>%1 ist vielleicht zu niedrig: Die am Ende unerledigten Prozesse zählen nicht mit. Simulieren Sie länger.</translation>
    </message>
    <message>
      <source>%1 may describe no steady state: its level often grows to the end. Simulate a longer time.</source>
      <translation>%1 beschreibt womöglich keinen stationären Zustand: Der Bestand wächst oft bis zum Ende. Simulieren Sie eine längere Zeit.</translation>
    </message>
    <message>
      <source>%1 min</source>
      <translation>%1 min</translation>
    </message>
    <message>
      <source>%1 of %2</source>
      <translation>%1 von %2</translation>
    </message>
    <message>
      <source>%1 of %2 busy</source>
      <translation>%1 von %2 belegt</translation>
    </message>
    <message>
      <source>%1 of %2 evaluations. Drag along an axis to filter.</source>
      <translation>%1 von %2 Auswertungen. Zum Filtern entlang einer Achse ziehen.</translation>
    </message>
    <message>
      <source>%1 of %2 in use, %3 down</source>
      <translation>%1 von %2 belegt, %3 ausgefallen</translation>
    </message>
    <message>
      <source>%1 of %2 replications</source>
      <translation>%1 von %2 Replikationen</translation>
    </message>
    <message>
      <source>%1 of %2 replications of these settings failed. The figures come from the others, and those that failed may be the bad cases. Remove the cause, and run again.</source>
      <translation>%1 von %2 Replikationen dieser Einstellungen sind fehlgeschlagen. Die Zahlen stammen von den übrigen, und die fehlgeschlagenen können gerade die schlechten Fälle sein. Beheben Sie die Ursache und starten Sie erneut.</translation>
    </message>
    <message>
      <source>%1 on duty</source>
      <translation>%1 im Dienst</translation>
    </message>
    <message>
      <source>%1 on the belt</source>
      <translation>%1 auf dem Band</translation>
    </message>
    <message>
      <source>%1 other steps</source>
      <translation>%1 weitere Schritte</translation>
    </message>
    <message>
      <source>%1 points, and %2 replications in all.</source>
      <translation>%1 Punkte, insgesamt %2 Replikationen.</translation>
    </message>
    <message>
      <source>%1 removed</source>
      <translation>%1 entfernt</translation>
    </message>
    <message>
      <source>%1 replications</source>
      <translation>%1 Replikationen</translation>
    </message>
    <message>
      <source>%1 replications in the first round</source>
      <translation>%1 Replikationen in der ersten Runde</translation>
    </message>
    <message>
      <source>%1 runs were interrupted. Each can go on from where it was.</source>
      <translation>%1 Läufe wurden unterbrochen. Jeder kann dort weitergehen, wo er stand.</translation>
    </message>
    <message>
      <source>%1 s</source>
      <translation>%1 s</translation>
    </message>
    <message>
      <source>%1 scenarios with the baseline, and %2 replications in all.</source>
      <translation>%1 Szenarien samt Basis, insgesamt %2 Replikationen.</translation>
    </message>
    <message>
      <source>%1 selected</source>
      <translation>%1 ausgewählt</translation>
    </message>
    <message>
      <source>%1 that %2% stay within</source>
      <translation>%1, die %2% einhalten</translation>
    </message>
    <message>
      <source>%1 to %2</source>
      <translation>%1 bis %2</translation>
    </message>
    <message>
      <source>%1 to %2, in steps of %3</source>
      <translation>%1 bis %2, in Schritten von %3</translation>
    </message>
    <message>
      <source>%1 to %2, whole</source>
      <translation>%1 bis %2, ganzzahlig</translation>
    </message>
    <message>
      <source>%1 under way</source>
      <translation>%1 unterwegs</translation>
    </message>
    <message>
      <source>%1 values from %2 to %3, with mean %4 and standard deviation %5.</source>
      <translation>%1 Werte von %2 bis %3, mit Mittelwert %4 und Standardabweichung %5.</translation>
    </message>
    <message>
      <source>%1%</source>
      <translation>%1 %</translation>
    </message>
    <message>
      <source>%1% interval</source>
      <translation>%1%-Intervall</translation>
    </message>
    <message>
      <source>%1% sure</source>
      <translation>zu %1 % sicher</translation>
    </message>
    <message>
      <source>%1, all %2 together</source>
      <translation>%1, alle %2 zusammen</translation>
    </message>
    <message>
      <source>%1, branch</source>
      <translation>%1, Zweig</translation>
    </message>
    <message>
      <source>%1, but %2</source>
      <translation>%1, aber: %2</translation>
    </message>
    <message>
      <source>%1, cell %2, column '%3'</source>
      <translation>%1, Zelle %2, Spalte „%3“</translation>
    </message>
    <message>
      <source>%1, cut off where it keeps growing</source>
      <translation>%1, abgeschnitten, wo sie immer weiter wächst</translation>
    </message>
    <message>
      <source>%1, in '%2': %3</source>
      <translation>%1, in „%2“: %3</translation>
    </message>
    <message>
      <source>%1, less is better</source>
      <translation>%1, weniger ist besser</translation>
    </message>
    <message>
      <source>%1, line %2</source>
      <translation>%1, Zeile %2</translation>
    </message>
    <message>
      <source>%1, line %2, column '%3'</source>
      <translation>%1, Zeile %2, Spalte „%3“</translation>
    </message>
    <message>
      <source>%1, more is better</source>
      <translation>%1, mehr ist besser</translation>
    </message>
    <message>
      <source>%1, row %2</source>
      <translation>%1, Zeile %2</translation>
    </message>
    <message>
      <source>%1, seed %2</source>
      <translation>%1, Seed %2</translation>
    </message>
    <message>
      <source>%1, the weakest of %2</source>
      <translation>%1, der schwächste von %2</translation>
    </message>
    <message>
      <source>%1, up to %2 left</source>
      <translation>%1, noch bis zu %2</translation>
    </message>
    <message>
      <source>%1, warming up</source>
      <translation>%1, Einschwingzeit</translation>
    </message>
    <message>
      <source>%1: %2 replications. %3</source>
      <translation>%1: %2 Replikationen. %3</translation>
    </message>
    <message>
      <source>%1: the first %2 of %3 rows</source>
      <translation>%1: die ersten %2 von %3 Zeilen</translation>
    </message>
    <message>
      <source>%1: the number of copies cannot be left to chance.</source>
      <translation>%1: Die Zahl der Kopien darf nicht vom Zufall abhängen.</translation>
    </message>
    <message>
      <source>%1: the number of copies must be a whole number, 1 or more, but it is %2.</source>
      <translation>%1: Die Zahl der Kopien muss eine ganze Zahl ab 1 sein, ist aber %2.</translation>
    </message>
    <message>
      <source>%1: with its copies, the model is past the limit of %2 elements.</source>
      <translation>%1: Mit den Kopien überschreitet das Modell die Grenze von %2 Elementen.</translation>
    </message>
    <message>
      <source>%1: with its copies, the model is past the limit of %2 unit instances.</source>
      <translation>%1: Mit den Kopien überschreitet das Modell die Grenze von %2 Einheiten.</translation>
    </message>
    <message>
      <source>&amp;Analyse a table of results…</source>
      <translation>Ergebnistabelle &amp;auswerten…</translation>
    </message>
    <message>
      <source>&amp;Close the project</source>
      <translation>Projekt s&amp;chließen</translation>
    </message>
    <message>
      <source>&amp;Compare scenarios…</source>
      <translation>Szenarien &amp;vergleichen…</translation>
    </message>
    <message>
      <source>&amp;Data</source>
      <translation>Da&amp;ten</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <source>&amp;Import a table…</source>
      <translation>Tabelle &amp;importieren…</translation>
    </message>
    <message>
      <source>&amp;Learn from a log…</source>
      <translation>Aus einem &amp;Protokoll lernen…</translation>
    </message>
    <message>
      <source>&amp;New project</source>
      <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
      <source>&amp;Open a project…</source>
      <translation>Projekt ö&amp;ffnen…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Speichern</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <source>&amp;Warm-up, long run and trace…</source>
      <translation>&amp;Einschwingzeit, langer Lauf und Protokoll…</translation>
    </message>
    <message>
      <source>'%1' and '%2' must be two columns of one kind, with the same unit or time zone.</source>
      <translation>„%1“ und „%2“ müssen zwei Spalten derselben Art sein, mit derselben Einheit oder Zeitzone.</translation>
    </message>
    <message>
      <source>'%1' and '%2' were kept apart. If they are one moment, join date and time.</source>
      <translation>„%1“ und „%2“ blieben getrennt. Falls sie einen Zeitpunkt bilden, verbinden Sie Datum und Uhrzeit.</translation>
    </message>
    <message>
      <source>'%1' and '%2' were read as one moment.</source>
      <translation>„%1“ und „%2“ wurden als ein Zeitpunkt gelesen.</translation>
    </message>
    <message>
      <source>'%1' breaks a constraint: %2.</source>
      <translation>„%1“ verletzt eine Nebenbedingung: %2.</translation>
    </message>
    <message>
      <source>'%1' can be hours and minutes, or minutes and seconds. Choose how short times are read.</source>
      <translation>„%1“ kann Stunden und Minuten oder Minuten und Sekunden meinen. Wählen Sie, wie kurze Zeiten gelesen werden.</translation>
    </message>
    <message>
      <source>'%1' can be one number or several. Choose the separator or the decimal mark.</source>
      <translation>„%1“ kann eine Zahl sein oder mehrere. Wählen Sie das Trennzeichen oder das Dezimalzeichen.</translation>
    </message>
    <message>
      <source>'%1' can be reached both inside and outside the branches of a fork. Each branch must end at its fork's join.</source>
      <translation>„%1“ ist innerhalb und außerhalb der Zweige einer Gabelung erreichbar. Jeder Zweig muss am Treffpunkt seiner Gabelung enden.</translation>
    </message>
    <message>
      <source>'%1' can mean %2 with a decimal point, or %3 with a decimal comma. Choose the decimal mark.</source>
      <translation>„%1“ kann mit Dezimalpunkt %2 oder mit Dezimalkomma %3 bedeuten. Wählen Sie das Dezimalzeichen.</translation>
    </message>
    <message>
      <source>'%1' can take only one of the durations.</source>
      <translation>„%1“ kann nur eine der Dauern übernehmen.</translation>
    </message>
    <message>
      <source>'%1' cannot be a member. Members are servers without copies, on the level of the group.</source>
      <translation>„%1“ kann kein Mitglied sein. Mitglieder sind Server ohne Kopien auf der Ebene der Gruppe.</translation>
    </message>
    <message>
      <source>'%1' cannot be a name. Try '%2'.</source>
      <translation>„%1“ ist als Name nicht möglich. Versuchen Sie „%2“.</translation>
    </message>
    <message>
      <source>'%1' cannot be a name. Use letters, digits and _, begin with a letter, and avoid the words of the expression language.</source>
      <translation>„%1“ ist als Name nicht möglich. Verwenden Sie Buchstaben, Ziffern und _, beginnen Sie mit einem Buchstaben, und meiden Sie die Wörter der Ausdruckssprache.</translation>
    </message>
    <message>
      <source>'%1' cannot be a name. Use letters, digits and _, with no digit first, and no word of the expression language.</source>
      <translation>„%1“ ist als Name nicht möglich. Verwenden Sie Buchstaben, Ziffern und _, keine Ziffer am Anfang und kein Wort der Ausdruckssprache.</translation>
    </message>
    <message>
      <source>'%1' cannot be a name: use letters, digits and _, starting with a letter.</source>
      <translation>„%1“ ist als Name nicht möglich: Verwenden Sie Buchstaben, Ziffern und _, mit einem Buchstaben am Anfang.</translation>
    </message>
    <message>
      <source>'%1' could not be simulated: %2</source>
      <translation>„%1“ ließ sich nicht simulieren: %2</translation>
    </message>
    <message>
      <source>'%1' has %2 different values, too many for activities or classes.</source>
      <translation>„%1“ hat %2 verschiedene Werte, zu viele für Tätigkeiten oder Klassen.</translation>
    </message>
    <message>
      <source>'%1' has another decimal mark than '%2' in line %3.</source>
      <translation>„%1“ hat ein anderes Dezimalzeichen als „%2“ in Zeile %3.</translation>
    </message>
    <message>
      <source>'%1' has another unit or time zone than '%2' in line %3.</source>
      <translation>„%1“ hat eine andere Einheit oder Zeitzone als „%2“ in Zeile %3.</translation>
    </message>
    <message>
      <source>'%1' has changes or runs that are not saved. Save them?</source>
      <translation>„%1“ hat ungespeicherte Änderungen oder Läufe. Jetzt speichern?</translation>
    </message>
    <message>
      <source>'%1' has copies. Give the number of one, or a rule to choose by.</source>
      <translation>„%1“ hat Kopien. Geben Sie die Nummer einer Kopie oder eine Auswahlregel an.</translation>
    </message>
    <message>
      <source>'%1' has dates, but no times of day.</source>
      <translation>„%1“ enthält Daten, aber keine Uhrzeiten.</translation>
    </message>
    <message>
      <source>'%1' has day and month in another order than '%2' in line %3.</source>
      <translation>In „%1“ stehen Tag und Monat in anderer Reihenfolge als in „%2“ in Zeile %3.</translation>
    </message>
    <message>
      <source>'%1' has no dates. Each time that it goes back, a new day was begun: %2 days in all.</source>
      <translation>„%1“ hat kein Datum. Bei jedem Rücksprung wurde ein neuer Tag begonnen: insgesamt %2 Tage.</translation>
    </message>
    <message>
      <source>'%1' has several values. Say which is meant, as in %2.</source>
      <translation>„%1“ hat mehrere Werte. Geben Sie an, welcher gemeint ist, etwa %2.</translation>
    </message>
    <message>
      <source>'%1' has the same value in every row.</source>
      <translation>„%1“ hat in jeder Zeile denselben Wert.</translation>
    </message>
    <message>
      <source>'%1' has too little data to judge the warm-up.</source>
      <translation>„%1“ hat zu wenige Daten, um die Einschwingzeit zu beurteilen.</translation>
    </message>
    <message>
      <source>'%1' has words, so each of its choices gets the same surface at a level of its own. To give one its own shape, choose only its rows.</source>
      <translation>„%1“ enthält Wörter, also erhält jeder Auswahlwert dieselbe Fläche auf eigener Höhe. Soll einer seine eigene Form haben, wählen Sie nur seine Zeilen.</translation>
    </message>
    <message>
      <source>'%1' holds moments. For durations, choose their ends too.</source>
      <translation>„%1“ enthält Zeitpunkte. Wählen Sie für Dauern auch deren Enden.</translation>
    </message>
    <message>
      <source>'%1' improves the objective, %2, from %3 to %4: by %5.</source>
      <translation>„%1“ verbessert den Zielwert (%2) von %3 auf %4: um %5.</translation>
    </message>
    <message>
      <source>'%1' is a percentage from 0 to 100, but its limit is %2. Did you mean %3?</source>
      <translation>„%1“ ist ein Prozentwert von 0 bis 100, die Grenze ist aber %2. Meinten Sie %3?</translation>
    </message>
    <message>
      <source>'%1' is a share from 0 to 1, but its limit is %2. For %2%, write %3.</source>
      <translation>„%1“ ist ein Anteil von 0 bis 1, die Grenze ist aber %2. Schreiben Sie für %2 % den Wert %3.</translation>
    </message>
    <message>
      <source>'%1' is a single unit. Only a group or a unit with copies has several to choose from.</source>
      <translation>„%1“ ist eine einzelne Einheit. Nur eine Gruppe oder eine Einheit mit Kopien hat mehrere zur Auswahl.</translation>
    </message>
    <message>
      <source>'%1' is counted in %2 from %3.</source>
      <translation>„%1“ wird in %2 ab %3 gezählt.</translation>
    </message>
    <message>
      <source>'%1' is counted in %2.</source>
      <translation>„%1“ wird in %2 gezählt.</translation>
    </message>
    <message>
      <source>'%1' is no attribute and no variable, so it cannot be set.</source>
      <translation>„%1“ ist weder Attribut noch Variable und lässt sich daher nicht setzen.</translation>
    </message>
    <message>
      <source>'%1' is no number, and no member of a group, place or class.</source>
      <translation>„%1“ ist keine Zahl, kein Mitglied einer Gruppe, kein Ort und keine Klasse.</translation>
    </message>
    <message>
      <source>'%1' is no value. Fill it in, or leave out rows with gaps.</source>
      <translation>„%1“ ist kein Wert. Tragen Sie einen ein, oder lassen Sie Zeilen mit Lücken weg.</translation>
    </message>
    <message>
      <source>'%1' is not a date in the chosen order of day and month.</source>
      <translation>„%1“ ist in der gewählten Reihenfolge von Tag und Monat kein Datum.</translation>
    </message>
    <message>
      <source>'%1' is not a date, as the column's other cells are.</source>
      <translation>„%1“ ist anders als die übrigen Zellen der Spalte kein Datum.</translation>
    </message>
    <message>
      <source>'%1' is not a number with the chosen decimal mark.</source>
      <translation>„%1“ ist mit dem gewählten Dezimalzeichen keine Zahl.</translation>
    </message>
    <message>
      <source>'%1' is not a number.</source>
      <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
      <source>'%1' is not a number. Write it like %2, without thousands separators.</source>
      <translation>„%1“ ist keine Zahl. Schreiben Sie sie wie %2, ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
      <source>'%1' is not a time, as the column's other cells are.</source>
      <translation>„%1“ ist anders als die übrigen Zellen der Spalte keine Zeitangabe.</translation>
    </message>
    <message>
      <source>'%1' is not among the names of '%2', as the column's other words are.</source>
      <translation>„%1“ gehört nicht zu den Namen von „%2“, anders als die übrigen Wörter der Spalte.</translation>
    </message>
    <message>
      <source>'%1' is not one of: %2.</source>
      <translation>„%1“ steht nicht zur Wahl. Möglich sind: %2.</translation>
    </message>
    <message>
      <source>'%1' is number %2 in '%3', but number %4 in '%5'. Give both the same order.</source>
      <translation>„%1“ hat in „%3“ die Nummer %2, in „%5“ aber die Nummer %4. Geben Sie beiden dieselbe Reihenfolge.</translation>
    </message>
    <message>
      <source>'%1' is taken as a new class.</source>
      <translation>„%1“ gilt als neue Klasse.</translation>
    </message>
    <message>
      <source>'%1' lies in a branch of a fork. Only whole processes can be gathered, be split or take others along.</source>
      <translation>„%1“ liegt in einem parallelen Zweig. Nur ganze Prozesse lassen sich bündeln oder auflösen oder können andere mitnehmen.</translation>
    </message>
    <message>
      <source>'%1' lowers %2 by %3.</source>
      <translation>„%1“ senkt %2 um %3.</translation>
    </message>
    <message>
      <source>'%1' makes no clear difference to %2.</source>
      <translation>„%1“ macht bei %2 keinen klaren Unterschied.</translation>
    </message>
    <message>
      <source>'%1' may hold a spreadsheet's dates. Read day numbers as dates, or give the unit of these numbers in their heading.</source>
      <translation>„%1“ enthält vielleicht Daten einer Tabellenkalkulation. Lesen Sie Tageszahlen als Datum, oder nennen Sie die Einheit dieser Zahlen in der Überschrift.</translation>
    </message>
    <message>
      <source>'%1' meets the constraints.</source>
      <translation>„%1“ erfüllt die Nebenbedingungen.</translation>
    </message>
    <message>
      <source>'%1' moves the objective, %2, from %3 to %4: by %5.</source>
      <translation>„%1“ verändert den Zielwert (%2) von %3 auf %4: um %5.</translation>
    </message>
    <message>
      <source>'%1' names no unit, and was taken to be in %2.</source>
      <translation>„%1“ nennt keine Einheit und wurde als %2 verstanden.</translation>
    </message>
    <message>
      <source>'%1' now brings single arrivals at those rates.</source>
      <translation>„%1“ bringt nun einzelne Ankünfte mit diesen Raten.</translation>
    </message>
    <message>
      <source>'%1' now takes %2, in place of %3.</source>
      <translation>„%1“ dauert nun %2 statt %3.</translation>
    </message>
    <message>
      <source>'%1' of '%2' is not among the names of '%3'. There its number means '%4'.</source>
      <translation>„%1“ aus „%2“ gehört nicht zu den Namen von „%3“. Dort bedeutet seine Nummer „%4“.</translation>
    </message>
    <message>
      <source>'%1' raises %2 by %3.</source>
      <translation>„%1“ erhöht %2 um %3.</translation>
    </message>
    <message>
      <source>'%1' shares its capacity, so it has no places to seize or release.</source>
      <translation>„%1“ teilt seine Kapazität auf und hat daher keine Plätze zum Belegen oder Freigeben.</translation>
    </message>
    <message>
      <source>'%1' stays in %2, and is not in %3. Choose the time unit to convert it.</source>
      <translation>„%1“ bleibt in %2 und ist nicht in %3. Wählen Sie die Zeiteinheit, um umzurechnen.</translation>
    </message>
    <message>
      <source>'%1' takes no index here.</source>
      <translation>„%1“ hat hier keinen Index.</translation>
    </message>
    <message>
      <source>'%1' takes no index here. A list, a group, a unit with copies and a chain that is measured by class take one.</source>
      <translation>„%1“ hat hier keinen Index. Einen Index haben Listen, Gruppen, Einheiten mit Kopien und Ketten, die nach Klassen gemessen werden.</translation>
    </message>
    <message>
      <source>'%1' was converted from %2 to %3.</source>
      <translation>„%1“ wurde von %2 in %3 umgerechnet.</translation>
    </message>
    <message>
      <source>'%1' was moved to UTC.</source>
      <translation>„%1“ wurde in UTC umgerechnet.</translation>
    </message>
    <message>
      <source>'%1' was read as %2 since a Monday's midnight.</source>
      <translation>„%1“ wurde als %2 seit einem Montag, 0 Uhr, gelesen.</translation>
    </message>
    <message>
      <source>'%1' was read as Unix time, in UTC.</source>
      <translation>„%1“ wurde als Unix-Zeit gelesen, in UTC.</translation>
    </message>
    <message>
      <source>'%1' was read as hours and minutes.</source>
      <translation>„%1“ wurde als Stunden und Minuten gelesen.</translation>
    </message>
    <message>
      <source>'%1' was read as minutes and seconds.</source>
      <translation>„%1“ wurde als Minuten und Sekunden gelesen.</translation>
    </message>
    <message>
      <source>'%1' was read as plain numbers. If these are a spreadsheet's dates, read day numbers as dates.</source>
      <translation>„%1“ wurde als einfache Zahlen gelesen. Falls es Datumswerte einer Tabellenkalkulation sind, lassen Sie Tageszahlen als Datum lesen.</translation>
    </message>
    <message>
      <source>'%1' was read by the clock of its own time zone.</source>
      <translation>„%1“ wurde nach der Uhr der eigenen Zeitzone gelesen.</translation>
    </message>
    <message>
      <source>'%1' worsens the objective, %2, from %3 to %4: by %5.</source>
      <translation>„%1“ verschlechtert den Zielwert (%2) von %3 auf %4: um %5.</translation>
    </message>
    <message>
      <source>'Equals' and a tolerance of 0 or more go together.</source>
      <translation>„Gleich“ und eine Toleranz von mindestens 0 gehören zusammen.</translation>
    </message>
    <message>
      <source>'ridgeline-cli COMMAND --help' shows a command's flags and examples.
Exit status: 0 done, 1 the run failed, 2 bad input or usage.</source>
      <translation>„ridgeline-cli BEFEHL --help“ zeigt Optionen und Beispiele eines Befehls.
Exit-Status: 0 fertig, 1 Lauf fehlgeschlagen, 2 falsche Eingabe oder falscher Aufruf.</translation>
    </message>
    <message>
      <source>(Intercept)</source>
      <translation>(Konstante)</translation>
    </message>
    <message>
      <source>(a formula that was never calculated)</source>
      <translation>(eine nie berechnete Formel)</translation>
    </message>
    <message>
      <source>--seed is the replication's own, as a fault message gives it</source>
      <translation>--seed ist der Seed der Replikation selbst, wie ihn eine Fehlermeldung nennt</translation>
    </message>
    <message>
      <source>1 comes first; no later level is traded against it.</source>
      <translation>1 kommt zuerst; keine spätere Stufe wird dagegen aufgewogen.</translation>
    </message>
    <message>
      <source>1 for a plane, 2 for a curved surface (default 2)</source>
      <translation>1 für eine Ebene, 2 für eine gekrümmte Fläche (Standard: 2)</translation>
    </message>
    <message>
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <source>95% high</source>
      <translation>95 % oben</translation>
    </message>
    <message>
      <source>95% interval</source>
      <translation>95%-Intervall</translation>
    </message>
    <message>
      <source>95% interval: %1</source>
      <translation>95%-Intervall: %1</translation>
    </message>
    <message>
      <source>95% low</source>
      <translation>95 % unten</translation>
    </message>
    <message>
      <source>95% region</source>
      <translation>95-%-Bereich</translation>
    </message>
    <message>
      <source>A '%' before a sign is the remainder. For a percentage, use brackets: (70%) - 0.1.</source>
      <translation>Ein „%“ vor einem Vorzeichen ist der Rest der Division. Setzen Sie Prozente in Klammern: (70%) - 0.1.</translation>
    </message>
    <message>
      <source>A ')' is missing.</source>
      <translation>Eine „)“ fehlt.</translation>
    </message>
    <message>
      <source>A ']' is missing.</source>
      <translation>Ein „]“ fehlt.</translation>
    </message>
    <message>
      <source>A .json file holds the project, but not its runs.</source>
      <translation>Eine .json-Datei enthält das Projekt, aber nicht seine Läufe.</translation>
    </message>
    <message>
      <source>A .json or .ridge file</source>
      <translation>Eine .json- oder .ridge-Datei</translation>
    </message>
    <message>
      <source>A .ridge file with a run</source>
      <translation>Eine .ridge-Datei mit einem Lauf</translation>
    </message>
    <message>
      <source>A .ridge file with a run in it</source>
      <translation>Eine .ridge-Datei, die einen Lauf enthält</translation>
    </message>
    <message>
      <source>A .ridge file with an interrupted run</source>
      <translation>Eine .ridge-Datei mit einem unterbrochenen Lauf</translation>
    </message>
    <message>
      <source>A .ridge file, for the answer of a run; or a project, for its start</source>
      <translation>Eine .ridge-Datei für das Ergebnis eines Laufs oder ein Projekt für seinen Start</translation>
    </message>
    <message>
      <source>A Box-Behnken design needs three factors or more.</source>
      <translation>Ein Box-Behnken-Plan braucht mindestens drei Faktoren.</translation>
    </message>
    <message>
      <source>A D-optimal design for these factors needs from %1 to %2 points.</source>
      <translation>Ein D-optimaler Plan für diese Faktoren braucht %1 bis %2 Punkte.</translation>
    </message>
    <message>
      <source>A PNG, JPEG or SVG file for the first page</source>
      <translation>Eine PNG-, JPEG- oder SVG-Datei für die erste Seite</translation>
    </message>
    <message>
      <source>A belt or a ring on which items take up room, and cannot overtake.</source>
      <translation>Ein Band oder Ring, auf dem Teile Platz brauchen und nicht überholen können.</translation>
    </message>
    <message>
      <source>A bow means missed curvature; a funnel, that the noise changes with the response.</source>
      <translation>Ein Bogen deutet auf übersehene Krümmung, ein Trichter auf Rauschen, das sich mit der Zielgröße ändert.</translation>
    </message>
    <message>
      <source>A branch of a fork ends at '%1'. It must end at the fork's join.</source>
      <translation>Ein Zweig einer Gabelung endet bei „%1“. Er muss an ihrem Treffpunkt enden.</translation>
    </message>
    <message>
      <source>A capacity for each hour</source>
      <translation>Eine Kapazität für jede Stunde</translation>
    </message>
    <message>
      <source>A capacity for each hour…</source>
      <translation>Eine Kapazität für jede Stunde …</translation>
    </message>
    <message>
      <source>A case needs either a condition or a probability.</source>
      <translation>Ein Fall braucht entweder eine Bedingung oder eine Wahrscheinlichkeit.</translation>
    </message>
    <message>
      <source>A categorical factor takes all its choices, and no range.</source>
      <translation>Ein kategorialer Faktor nimmt alle seine Auswahlwerte an und hat keinen Bereich.</translation>
    </message>
    <message>
      <source>A cell in quotes runs on to line %1, and was read as one cell.</source>
      <translation>Eine Zelle in Anführungszeichen reicht bis Zeile %1 und wurde als eine Zelle gelesen.</translation>
    </message>
    <message>
      <source>A chain needs a source, where its processes arrive.</source>
      <translation>Eine Kette braucht eine Quelle, an der ihre Prozesse ankommen.</translation>
    </message>
    <message>
      <source>A chain starts at a source. An entry belongs in a service.</source>
      <translation>Eine Kette beginnt an einer Quelle. Ein Eingang gehört in einen Dienst.</translation>
    </message>
    <message>
      <source>A chain: the way of one kind of process.</source>
      <translation>Eine Kette: der Weg einer Art von Prozessen.</translation>
    </message>
    <message>
      <source>A change here holds for every unit of this type.</source>
      <translation>Eine Änderung hier gilt für jede Einheit dieses Typs.</translation>
    </message>
    <message>
      <source>A choice needs a name, not the number %1. For numbers alone, use the type 'list'.</source>
      <translation>Eine Auswahl braucht einen Namen, nicht die Zahl %1. Für reine Zahlen gibt es den Typ „list“.</translation>
    </message>
    <message>
      <source>A column is a scenario. An empty cell keeps the current value.</source>
      <translation>Jede Spalte ist ein Szenario. Eine leere Zelle behält den aktuellen Wert.</translation>
    </message>
    <message>
      <source>A column of names, such as stations, is kept where you choose it.</source>
      <translation>Eine Spalte mit Namen, etwa von Stationen, wird übernommen, wenn Sie sie auswählen.</translation>
    </message>
    <message>
      <source>A column that names groups of runs, such as days or batches</source>
      <translation>Eine Spalte, die Gruppen von Versuchen benennt, etwa Tage oder Chargen</translation>
    </message>
    <message>
      <source>A column that names groups of runs, such as days or batches. Each group gets its own level.</source>
      <translation>Eine Spalte, die Gruppen von Versuchen benennt, etwa Tage oder Chargen. Jede Gruppe erhält ihr eigenes Niveau.</translation>
    </message>
    <message>
      <source>A comparison needs a scenario beside the baseline.</source>
      <translation>Ein Vergleich braucht neben der Basis ein weiteres Szenario.</translation>
    </message>
    <message>
      <source>A condition for each one, whose attributes are read as other.size. Empty: any.</source>
      <translation>Eine Bedingung für jeden Wartenden; seine Attribute liest man als other.size. Leer: jeder.</translation>
    </message>
    <message>
      <source>A condition to wait for cannot draw random numbers. Draw into an attribute first.</source>
      <translation>Eine Wartebedingung kann keine Zufallszahlen ziehen. Ziehen Sie zuerst in ein Attribut.</translation>
    </message>
    <message>
      <source>A condition to wait for cannot read the time. Use a delay, or patience.</source>
      <translation>Eine Wartebedingung kann die Zeit nicht lesen. Verwenden Sie den Baustein „Dauer“ oder die Geduld.</translation>
    </message>
    <message>
      <source>A condition. Give this or a probability.</source>
      <translation>Eine Bedingung. Geben Sie diese oder eine Wahrscheinlichkeit an.</translation>
    </message>
    <message>
      <source>A constraint is met, but not surely: %1 is %2, and must be %3.</source>
      <translation>Eine Nebenbedingung ist erfüllt, aber nicht sicher: %1 ist %2, verlangt ist %3.</translation>
    </message>
    <message>
      <source>A constraint is missed, but not clearly: %1 is %2, and must be %3.</source>
      <translation>Eine Nebenbedingung ist verfehlt, aber nicht eindeutig: %1 ist %2, verlangt ist %3.</translation>
    </message>
    <message>
      <source>A constraint is not met: %1 is %2, and must be %3. Search on with more budget, widen the factors' bounds, or ease the limit.</source>
      <translation>Eine Nebenbedingung ist nicht erfüllt: %1 ist %2, verlangt ist %3. Suchen Sie mit mehr Budget weiter, erweitern Sie die Grenzen der Faktoren oder lockern Sie die Bedingung.</translation>
    </message>
    <message>
      <source>A continued run keeps its settings.</source>
      <translation>Ein fortgesetzter Lauf behält seine Einstellungen.</translation>
    </message>
    <message>
      <source>A curve for each value of this factor, and the map's other side. The remaining factors are averaged over.</source>
      <translation>Eine Kurve je Wert dieses Faktors, zugleich die zweite Achse der Karte. Über die übrigen Faktoren wird gemittelt.</translation>
    </message>
    <message>
      <source>A curved surface (second order) can have an optimum. A plane needs fewer runs.</source>
      <translation>Eine gekrümmte Fläche (zweiter Ordnung) kann ein Optimum haben. Eine Ebene braucht weniger Versuche.</translation>
    </message>
    <message>
      <source>A cut through the best design, with all points projected onto it</source>
      <translation>Ein Schnitt durch die beste Variante, auf den alle Punkte projiziert sind</translation>
    </message>
    <message>
      <source>A design that may be better could not be ruled in or out: %1. %2 would be about %3 there.</source>
      <translation>Eine womöglich bessere Variante ließ sich weder bestätigen noch ausschließen: %1. %2 läge dort bei etwa %3.</translation>
    </message>
    <message>
      <source>A difference is clear where its interval leaves out 0. Only a scenario that surely meets the constraints and keeps up with the work can come out ahead.</source>
      <translation>Ein Unterschied ist deutlich, wenn sein Intervall die 0 nicht enthält. Vorn liegen kann nur ein Szenario, das die Nebenbedingungen sicher erfüllt und die Arbeit bewältigt.</translation>
    </message>
    <message>
      <source>A direction in which the surface bends most or least. The last columns give it in coded factors.</source>
      <translation>Eine Richtung, in der sich die Fläche am stärksten oder am schwächsten krümmt. Die letzten Spalten geben sie in kodierten Faktoren an.</translation>
    </message>
    <message>
      <source>A duration cannot be negative.</source>
      <translation>Eine Dauer kann nicht negativ sein.</translation>
    </message>
    <message>
      <source>A factor or parameter to vary (default: every factor, over its bounds)</source>
      <translation>Ein zu variierender Faktor oder Parameter (Standard: jeder Faktor, in seinen Grenzen)</translation>
    </message>
    <message>
      <source>A factor's slope, the product of two factors, or a factor's square.</source>
      <translation>Die Steigung eines Faktors, das Produkt zweier Faktoren oder das Quadrat eines Faktors.</translation>
    </message>
    <message>
      <source>A failure interrupts the work, which resumes after the repair.</source>
      <translation>Ein Ausfall unterbricht die Arbeit; nach der Reparatur geht sie weiter.</translation>
    </message>
    <message>
      <source>A figure after ± is the half width of a 95% interval for the long-run mean. It covers the simulation's noise, not the model's assumptions.</source>
      <translation>Eine Zahl nach ± ist die halbe Breite eines 95%-Intervalls für den langfristigen Mittelwert. Es deckt das Rauschen der Simulation ab, nicht die Annahmen des Modells.</translation>
    </message>
    <message>
      <source>A fit needs %1 values or more, and there are %2.</source>
      <translation>Eine Anpassung braucht mindestens %1 Werte, es sind aber %2.</translation>
    </message>
    <message>
      <source>A fork needs at least one branch.</source>
      <translation>Eine Gabelung braucht mindestens einen Zweig.</translation>
    </message>
    <message>
      <source>A formula may use factors, parameters, earlier formulas and random draws. Add factors on the Problem page.</source>
      <translation>Eine Formel darf Faktoren, Parameter, frühere Formeln und Zufallszahlen verwenden. Faktoren legen Sie auf der Seite „Problem“ an.</translation>
    </message>
    <message>
      <source>A formula may use the factors (%1), parameters, earlier formulas and random draws such as normal(0, 1).</source>
      <translation>Eine Formel darf die Faktoren (%1), Parameter, frühere Formeln und Zufallszahlen wie normal(0, 1) verwenden.</translation>
    </message>
    <message>
      <source>A formula needs factors that are numbers, and '%1' is a choice.</source>
      <translation>Eine Formel braucht Zahlen als Faktoren, „%1“ ist aber eine Auswahl.</translation>
    </message>
    <message>
      <source>A fraction of a factorial design: 3, 4 or 5</source>
      <translation>Ein Teil eines faktoriellen Plans: 3, 4 oder 5</translation>
    </message>
    <message>
      <source>A fraction of the combinations saves effort, but mixes up some effects. The numeral is its resolution.</source>
      <translation>Ein Teil der Kombinationen spart Aufwand, vermengt aber manche Effekte. Die römische Zahl ist seine Auflösung.</translation>
    </message>
    <message>
      <source>A grid needs two values or more of each factor.</source>
      <translation>Ein Raster braucht mindestens zwei Werte je Faktor.</translation>
    </message>
    <message>
      <source>A list in [ ] belongs here.</source>
      <translation>Hierher gehört eine Liste in [ ].</translation>
    </message>
    <message>
      <source>A list needs at least one entry.</source>
      <translation>Eine Liste braucht mindestens einen Eintrag.</translation>
    </message>
    <message>
      <source>A list needs the number of entries, its size.</source>
      <translation>Eine Liste braucht die Zahl der Einträge (size).</translation>
    </message>
    <message>
      <source>A list of %1 values belongs here.</source>
      <translation>Hierher gehört eine Liste von %1 Werten.</translation>
    </message>
    <message>
      <source>A long run needs a response to measure.</source>
      <translation>Ein langer Lauf braucht eine Zielgröße zum Messen.</translation>
    </message>
    <message>
      <source>A long run passes a stretch of time only once. Give 'during' a period, or use replications.</source>
      <translation>Ein langer Lauf durchläuft einen Zeitraum nur einmal. Geben Sie „during“ eine Periode, oder nehmen Sie Replikationen.</translation>
    </message>
    <message>
      <source>A measure of single observations belongs here, such as a lead time or a waiting time.</source>
      <translation>Hierher gehört eine Kennzahl aus Einzelbeobachtungen, etwa eine Durchlauf- oder Wartezeit.</translation>
    </message>
    <message>
      <source>A model starts empty, which flatters its waiting times. This finds how much of the start to leave out, with the factors at their start values.</source>
      <translation>Ein Modell beginnt leer, was seine Wartezeiten schönt. Hier wird ermittelt, wie viel vom Anfang wegzulassen ist, mit den Faktoren auf ihren Startwerten.</translation>
    </message>
    <message>
      <source>A model that ends when it is empty has no steady state. Use replications.</source>
      <translation>Ein Modell, das endet, sobald es leer ist, hat keinen stationären Zustand. Nehmen Sie Replikationen.</translation>
    </message>
    <message>
      <source>A name, or a part of any field</source>
      <translation>Ein Name oder ein Teil eines Feldes</translation>
    </message>
    <message>
      <source>A number belongs here.</source>
      <translation>Hierher gehört eine Zahl.</translation>
    </message>
    <message>
      <source>A number or a text in quotes belongs here.</source>
      <translation>Hierher gehört eine Zahl oder ein Text in Anführungszeichen.</translation>
    </message>
    <message>
      <source>A number that a server's set-up time and order read, such as the product. Empty: 0.</source>
      <translation>Eine Zahl, die Rüstzeit und Reihenfolge eines Servers lesen, etwa das Produkt. Leer: 0.</translation>
    </message>
    <message>
      <source>A parameter has no bounds, so it needs a range to be swept over.</source>
      <translation>Ein Parameter hat keine Grenzen und braucht daher einen Bereich, in dem er variiert wird.</translation>
    </message>
    <message>
      <source>A part's cost includes that of the parts inside it.</source>
      <translation>Die Kosten eines Teils schließen die der Teile darin ein.</translation>
    </message>
    <message>
      <source>A percentile lies between 0 and 100.</source>
      <translation>Ein Perzentil liegt zwischen 0 und 100.</translation>
    </message>
    <message>
      <source>A percentile runs from 0 to 100, so %1 is among the very least values. Did you mean %2?</source>
      <translation>Ein Perzentil reicht von 0 bis 100, %1 liegt also bei den allerkleinsten Werten. Meinten Sie %2?</translation>
    </message>
    <message>
      <source>A plane does not fit these results. Try a curved surface.</source>
      <translation>Eine Ebene passt nicht zu diesen Ergebnissen. Versuchen Sie eine gekrümmte Fläche.</translation>
    </message>
    <message>
      <source>A plane shows a direction, but no optimum.</source>
      <translation>Eine Ebene zeigt eine Richtung, aber kein Optimum.</translation>
    </message>
    <message>
      <source>A price needs to know how long an hour is. Set the model's time unit to s, min, h, d or week.</source>
      <translation>Für einen Preis muss feststehen, wie lang eine Stunde ist. Setzen Sie die Zeiteinheit des Modells auf s, min, h, d oder week.</translation>
    </message>
    <message>
      <source>A priority is a whole number from 1.</source>
      <translation>Eine Priorität ist eine ganze Zahl ab 1.</translation>
    </message>
    <message>
      <source>A probability must lie between 0 and 1, but this is %1.</source>
      <translation>Eine Wahrscheinlichkeit muss zwischen 0 und 1 liegen, diese ist aber %1.</translation>
    </message>
    <message>
      <source>A process can get to the join '%1' without coming from its fork.</source>
      <translation>Ein Prozess kann den Treffpunkt „%1“ erreichen, ohne von dessen Gabelung zu kommen.</translation>
    </message>
    <message>
      <source>A process goes on when all its branches have come.</source>
      <translation>Ein Prozess geht weiter, wenn alle seine Zweige angekommen sind.</translation>
    </message>
    <message>
      <source>A process stays in its chain. To move an element to another chain, cut it and paste it there.</source>
      <translation>Ein Prozess bleibt in seiner Kette. Um ein Element in eine andere Kette zu bringen, schneiden Sie es aus und fügen es dort ein.</translation>
    </message>
    <message>
      <source>A project is kept in a file, and this is a pipe or a device.</source>
      <translation>Ein Projekt wird in einer Datei gespeichert, und dies ist eine Pipe oder ein Gerät.</translation>
    </message>
    <message>
      <source>A project starts with "format": %1.</source>
      <translation>Ein Projekt beginnt mit "format": %1.</translation>
    </message>
    <message>
      <source>A quadratic fit of %1 around the answer</source>
      <translation>Eine quadratische Anpassung von %1 um die Antwort</translation>
    </message>
    <message>
      <source>A quadratic formula can have at most %1 factors.</source>
      <translation>Eine quadratische Formel kann höchstens %1 Faktoren haben.</translation>
    </message>
    <message>
      <source>A quotation mark opens a cell here and is never closed.</source>
      <translation>Ein Anführungszeichen öffnet hier eine Zelle und wird nie geschlossen.</translation>
    </message>
    <message>
      <source>A rate for each hour</source>
      <translation>Eine Rate je Stunde</translation>
    </message>
    <message>
      <source>A release gives back what the process holds, so there is nothing to choose.</source>
      <translation>Eine Freigabe gibt zurück, was der Prozess hält; es gibt also nichts auszuwählen.</translation>
    </message>
    <message>
      <source>A remark for readers. It changes no result.</source>
      <translation>Eine Anmerkung für Leser. Sie ändert kein Ergebnis.</translation>
    </message>
    <message>
      <source>A repair restarts the maintenance clock, or maintenance the failure clock.</source>
      <translation>Eine Reparatur setzt die Wartungsuhr zurück, eine Wartung die Ausfalluhr.</translation>
    </message>
    <message>
      <source>A replication ends once all processes have left and no more will come. The duration is then only a cap.</source>
      <translation>Eine Replikation endet, sobald alle Prozesse fort sind und keine mehr kommen. Die Dauer ist dann nur eine Obergrenze.</translation>
    </message>
    <message>
      <source>A replication that takes longer is ended, and fails.</source>
      <translation>Eine Replikation, die länger dauert, wird beendet und schlägt fehl.</translation>
    </message>
    <message>
      <source>A roster needs to know how long an hour is. Set the model's time unit to s, min, h, d or week.</source>
      <translation>Ein Dienstplan muss wissen, wie lang eine Stunde ist. Setzen Sie die Zeiteinheit des Modells auf s, min, h, d oder week.</translation>
    </message>
    <message>
      <source>A row for each activity, with time stamps, as 'learn' reads it</source>
      <translation>Eine Zeile je Tätigkeit, mit Zeitstempeln, wie „learn“ sie liest</translation>
    </message>
    <message>
      <source>A run is kept in a file whose name ends in .ridge.</source>
      <translation>Ein Lauf wird in einer Datei gespeichert, deren Name auf .ridge endet.</translation>
    </message>
    <message>
      <source>A run of '%1' is going on, and will be stopped. Save the project with what it has found?</source>
      <translation>Ein Lauf von „%1“ dauert noch an und wird gestoppt. Das Projekt mit dem bisher Gefundenen speichern?</translation>
    </message>
    <message>
      <source>A run of this project is going on in another window or command.</source>
      <translation>Ein Lauf dieses Projekts läuft gerade in einem anderen Fenster oder Befehl.</translation>
    </message>
    <message>
      <source>A run was interrupted: %1. It can go on from where it was.</source>
      <translation>Ein Lauf wurde unterbrochen: %1. Er kann dort weitergehen, wo er stand.</translation>
    </message>
    <message>
      <source>A schedule needs at least one step.</source>
      <translation>Ein Schichtplan braucht mindestens eine Schicht.</translation>
    </message>
    <message>
      <source>A search needs a factor: something that may vary.</source>
      <translation>Eine Suche braucht einen Faktor: etwas, das variieren darf.</translation>
    </message>
    <message>
      <source>A search needs an objective: what counts as good.</source>
      <translation>Eine Suche braucht ein Ziel: was als gut gilt.</translation>
    </message>
    <message>
      <source>A search that goes on until it is sure would settle it.</source>
      <translation>Eine Suche, die weiterläuft, bis sie sicher ist, würde es klären.</translation>
    </message>
    <message>
      <source>A server that serves all at once has no places that could go down alone.</source>
      <translation>Ein Server, der alle zugleich bedient, hat keine Plätze, die einzeln ausfallen könnten.</translation>
    </message>
    <message>
      <source>A service has only one entry.</source>
      <translation>Ein Dienst hat nur einen Eingang.</translation>
    </message>
    <message>
      <source>A service needs an entry, where its callers come in.</source>
      <translation>Ein Dienst braucht einen Eingang, durch den seine Aufrufer kommen.</translation>
    </message>
    <message>
      <source>A service starts at an entry. A source belongs in a chain.</source>
      <translation>Ein Dienst beginnt an einem Eingang. Eine Quelle gehört in eine Kette.</translation>
    </message>
    <message>
      <source>A service that callers of this unit can use.</source>
      <translation>Ein Dienst, den Aufrufer dieser Einheit nutzen können.</translation>
    </message>
    <message>
      <source>A single replication confirms nothing. Confirm with more.</source>
      <translation>Eine einzelne Replikation bestätigt nichts. Bestätigen Sie mit mehr.</translation>
    </message>
    <message>
      <source>A source needs exactly one of these: a time between arrivals, a timetable, or a table of rates.</source>
      <translation>Eine Quelle braucht genau eines davon: einen Ankunftsabstand, einen Fahrplan oder eine Tabelle mit Raten.</translation>
    </message>
    <message>
      <source>A source whose arrivals are demand (default: those that look like it)</source>
      <translation>Eine Quelle, deren Ankünfte Nachfrage sind (Vorgabe: die, die danach aussehen)</translation>
    </message>
    <message>
      <source>A spreadsheet that lost a date's format shows a number such as 46085.5.</source>
      <translation>Hat eine Tabellenkalkulation das Datumsformat verloren, zeigt sie eine Zahl wie 46085,5.</translation>
    </message>
    <message>
      <source>A square table, from row to column. Its columns name the places.</source>
      <translation>Eine quadratische Tabelle, von der Zeile zur Spalte. Ihre Spalten benennen die Orte.</translation>
    </message>
    <message>
      <source>A stock, a buffer or a number of places.</source>
      <translation>Ein Bestand, ein Puffer oder eine Anzahl von Plätzen.</translation>
    </message>
    <message>
      <source>A stored run is tested with its own answer and random numbers.</source>
      <translation>Ein gespeicherter Lauf wird mit seinem eigenen Ergebnis und seinen Zufallszahlen geprüft.</translation>
    </message>
    <message>
      <source>A stretch of time begins at 0 or later, and ends after that. This one is from %1 to %2.</source>
      <translation>Ein Zeitraum beginnt bei 0 oder später und endet danach. Dieser reicht von %1 bis %2.</translation>
    </message>
    <message>
      <source>A surface comes from a run, and there is none yet. Press Run first.</source>
      <translation>Eine Fläche stammt aus einem Lauf, und es gibt noch keinen. Starten Sie zuerst eine Suche.</translation>
    </message>
    <message>
      <source>A sweep was simulated.</source>
      <translation>Eine Parameterstudie wurde simuliert.</translation>
    </message>
    <message>
      <source>A table as CSV, TSV, XLSX or ODS</source>
      <translation>Eine Tabelle als CSV, TSV, XLSX oder ODS</translation>
    </message>
    <message>
      <source>A table can hold arrival times, arrival rates, measured values or a grid of results. It is kept inside the project.</source>
      <translation>Eine Tabelle kann Ankunftszeiten, Ankunftsraten, Messwerte oder ein Ergebnisraster enthalten. Sie wird im Projekt gespeichert.</translation>
    </message>
    <message>
      <source>A table of arrival times, in place of 'Every'.</source>
      <translation>Eine Tabelle mit Ankunftszeiten, anstelle von „Abstand“.</translation>
    </message>
    <message>
      <source>A table of results holds only numbers. A choice is its index, from 0.</source>
      <translation>Eine Ergebnistabelle enthält nur Zahlen. Ein Auswahlwert steht als sein Index da, ab 0.</translation>
    </message>
    <message>
      <source>A table of the runs in random order, to carry out elsewhere and fill in.</source>
      <translation>Eine Tabelle der Versuche in zufälliger Reihenfolge, zum Durchführen und Ausfüllen an anderer Stelle.</translation>
    </message>
    <message>
      <source>A table of times and arrival rates, in place of 'Every'.</source>
      <translation>Eine Tabelle mit Zeiten und Ankunftsraten, anstelle von „Abstand“.</translation>
    </message>
    <message>
      <source>A text in quotes belongs here.</source>
      <translation>Hierher gehört ein Text in Anführungszeichen.</translation>
    </message>
    <message>
      <source>A time before the work. It reads the call's 'kind', and 'previous', the kind last served at that place.</source>
      <translation>Eine Zeit vor der Arbeit. Sie liest „kind“, die Art des Aufrufs, und „previous“, die zuletzt an diesem Platz bediente Art.</translation>
    </message>
    <message>
      <source>A trade-off needs two or three responses.</source>
      <translation>Ein Zielkonflikt braucht zwei oder drei Zielgrößen.</translation>
    </message>
    <message>
      <source>A unit with chains and units of its own, which can be used many times.</source>
      <translation>Eine mehrfach verwendbare Einheit mit eigenen Ketten und Einheiten.</translation>
    </message>
    <message>
      <source>A value is needed here.</source>
      <translation>Hier ist ein Wert nötig.</translation>
    </message>
    <message>
      <source>A wait, or a call with a queue.</source>
      <translation>Ein Warten oder ein Aufruf mit Warteschlange.</translation>
    </message>
    <message>
      <source>A warm-up of %1 is suggested. The model now has %2.</source>
      <translation>Vorgeschlagen wird eine Einschwingzeit von %1. Das Modell hat derzeit %2.</translation>
    </message>
    <message>
      <source>A weight cannot be negative; change the direction instead.</source>
      <translation>Ein Gewicht darf nicht negativ sein; ändern Sie stattdessen die Richtung.</translation>
    </message>
    <message>
      <source>A workbook with the summary, the evaluations, the replications, the confirmation, the measures, the steps, the fits, the operations and the inputs, as numbers at full precision.</source>
      <translation>Eine Arbeitsmappe mit Zusammenfassung, Auswertungen, Replikationen, Bestätigung, Kennzahlen, Schritten, Anpassungen, Betrieb und Eingaben, als Zahlen in voller Genauigkeit.</translation>
    </message>
    <message>
      <source>About Ridgeline</source>
      <translation>Über Ridgeline</translation>
    </message>
    <message>
      <source>About as good</source>
      <translation>Etwa gleich gut</translation>
    </message>
    <message>
      <source>About this project</source>
      <translation>Über dieses Projekt</translation>
    </message>
    <message>
      <source>Above 1, only values near the target count as good.</source>
      <translation>Über 1 gelten nur Werte nahe dem Sollwert als gut.</translation>
    </message>
    <message>
      <source>Above that</source>
      <translation>Darüber</translation>
    </message>
    <message>
      <source>Accumulating</source>
      <translation>Staufähig</translation>
    </message>
    <message>
      <source>Across</source>
      <translation>x-Achse</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>Tätigkeit</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <source>Add a column of times to the column of dates before it</source>
      <translation>Eine Uhrzeitspalte zur Datumsspalte davor addieren</translation>
    </message>
    <message>
      <source>Add a constraint</source>
      <translation>Nebenbedingung hinzufügen</translation>
    </message>
    <message>
      <source>Add a factor</source>
      <translation>Faktor hinzufügen</translation>
    </message>
    <message>
      <source>Add a formula</source>
      <translation>Formel hinzufügen</translation>
    </message>
    <message>
      <source>Add a goal</source>
      <translation>Vorgabe hinzufügen</translation>
    </message>
    <message>
      <source>Add a place</source>
      <translation>Ort hinzufügen</translation>
    </message>
    <message>
      <source>Add a response</source>
      <translation>Zielgröße hinzufügen</translation>
    </message>
    <message>
      <source>Add a scenario</source>
      <translation>Szenario hinzufügen</translation>
    </message>
    <message>
      <source>Add a scenario, fill in the values that differ, and press Simulate. All scenarios get the same random numbers, so that even small differences show.</source>
      <translation>Legen Sie ein Szenario an, tragen Sie die abweichenden Werte ein, und drücken Sie „Simulieren“. Alle Szenarien erhalten dieselben Zufallszahlen, sodass sich auch kleine Unterschiede zeigen.</translation>
    </message>
    <message>
      <source>Add a table</source>
      <translation>Tabelle hinzufügen</translation>
    </message>
    <message>
      <source>Add a wish</source>
      <translation>Wunsch hinzufügen</translation>
    </message>
    <message>
      <source>Add column</source>
      <translation>Neue Spalte</translation>
    </message>
    <message>
      <source>Add the table '%1'</source>
      <translation>Tabelle „%1“ hinzufügen</translation>
    </message>
    <message>
      <source>Add to %1</source>
      <translation>Zu %1 hinzufügen</translation>
    </message>
    <message>
      <source>Add: %1</source>
      <translation>Hinzufügen: %1</translation>
    </message>
    <message>
      <source>Adds a column of times to the column of dates before it.</source>
      <translation>Addiert eine Uhrzeitspalte zur Datumsspalte davor.</translation>
    </message>
    <message>
      <source>Adds a constraint on the response.</source>
      <translation>Fügt eine Nebenbedingung für die Zielgröße hinzu.</translation>
    </message>
    <message>
      <source>Adjusted R²</source>
      <translation>Korrigiertes R²</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Nach</translation>
    </message>
    <message>
      <source>After a wait of at most</source>
      <translation>Nach einer Wartezeit bis</translation>
    </message>
    <message>
      <source>After the search, the answer and the start are each simulated this often on fresh random numbers.</source>
      <translation>Nach der Suche werden Lösung und Start je so oft mit neuen Zufallszahlen simuliert.</translation>
    </message>
    <message>
      <source>After this many trials in a row without a better design, the surfaces take over.</source>
      <translation>Nach so vielen Versuchen in Folge ohne bessere Variante übernehmen die Flächen.</translation>
    </message>
    <message>
      <source>After this time the batch leaves with those that are there.</source>
      <translation>Nach dieser Zeit geht das Los mit den Anwesenden weiter.</translation>
    </message>
    <message>
      <source>After this time the shifts repeat.</source>
      <translation>Nach dieser Zeit wiederholen sich die Schichten.</translation>
    </message>
    <message>
      <source>After this time the timetable or the rates repeat.</source>
      <translation>Nach dieser Zeit wiederholen sich der Fahrplan oder die Raten.</translation>
    </message>
    <message>
      <source>Aim</source>
      <translation>Zielart</translation>
    </message>
    <message>
      <source>Aliased</source>
      <translation>Vermengt</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Alle</translation>
    </message>
    <message>
      <source>All factors</source>
      <translation>Alle Faktoren</translation>
    </message>
    <message>
      <source>All rows</source>
      <translation>Alle Zeilen</translation>
    </message>
    <message>
      <source>All runs</source>
      <translation>Alle Läufe</translation>
    </message>
    <message>
      <source>Allowed values</source>
      <translation>Erlaubte Werte</translation>
    </message>
    <message>
      <source>Along the ridge the response changes by no more than noise would explain.</source>
      <translation>Entlang des Grats ändert sich die Zielgröße nicht mehr, als Rauschen erklären würde.</translation>
    </message>
    <message>
      <source>Also show queues, busy places and arrivals for each such step of the clock</source>
      <translation>Auch Warteschlangen, belegte Plätze und Ankünfte für jeden solchen Zeitschritt zeigen</translation>
    </message>
    <message>
      <source>Also show utilization, queues, waiting and costs</source>
      <translation>Auch Auslastung, Warteschlangen, Wartezeiten und Kosten zeigen</translation>
    </message>
    <message>
      <source>Alternative %1</source>
      <translation>Alternative %1</translation>
    </message>
    <message>
      <source>Alternatives</source>
      <translation>Alternativen</translation>
    </message>
    <message>
      <source>Amount of work</source>
      <translation>Arbeitsmenge</translation>
    </message>
    <message>
      <source>An edge leads to another element.</source>
      <translation>Eine Kante führt zu einem anderen Element.</translation>
    </message>
    <message>
      <source>An element of their own chain. Empty: they ride with this process until its split.</source>
      <translation>Ein Element ihrer eigenen Kette. Leer: Sie fahren mit diesem Prozess, bis er auflöst.</translation>
    </message>
    <message>
      <source>An experiment cannot vary a parameter that is a list. Make '%1' a factor with a size.</source>
      <translation>Ein Experiment kann keinen Parameter variieren, der eine Liste ist. Machen Sie „%1“ zu einem Faktor mit Einträgen.</translation>
    </message>
    <message>
      <source>An expression over factors, parameters, the model's measures and earlier responses.</source>
      <translation>Ein Ausdruck aus Faktoren, Parametern, Kennzahlen des Modells und früheren Zielgrößen.</translation>
    </message>
    <message>
      <source>An expression over the responses' expected values.</source>
      <translation>Ein Ausdruck aus den Erwartungswerten der Zielgrößen.</translation>
    </message>
    <message>
      <source>An infinite server has no capacity, so its schedule has no effect.</source>
      <translation>Ein unendlicher Server hat keine Kapazität, daher hat sein Schichtplan keine Wirkung.</translation>
    </message>
    <message>
      <source>An integer factor needs a whole number here, not %1.</source>
      <translation>Ein ganzzahliger Faktor braucht hier eine ganze Zahl, nicht %1.</translation>
    </message>
    <message>
      <source>An object in { } belongs here.</source>
      <translation>Hierher gehört ein Objekt in { }.</translation>
    </message>
    <message>
      <source>An order of service does not go with the discipline '%1'.</source>
      <translation>Eine Bedienreihenfolge passt nicht zur Disziplin „%1“.</translation>
    </message>
    <message>
      <source>Analyse a table of results</source>
      <translation>Ergebnistabelle auswerten</translation>
    </message>
    <message>
      <source>Analysis of variance</source>
      <translation>Varianzanalyse</translation>
    </message>
    <message>
      <source>Analysis of variance, coefficients and R².</source>
      <translation>Varianzanalyse, Koeffizienten und R².</translation>
    </message>
    <message>
      <source>Another program has changed the file, and it cannot be read: %1</source>
      <translation>Ein anderes Programm hat die Datei geändert, und sie ist nicht lesbar: %1</translation>
    </message>
    <message>
      <source>Another program has changed the same part of the project since it was opened.</source>
      <translation>Ein anderes Programm hat seit dem Öffnen denselben Teil des Projekts geändert.</translation>
    </message>
    <message>
      <source>Another window or command has taken up this run.</source>
      <translation>Ein anderes Fenster oder ein anderer Befehl hat diesen Lauf übernommen.</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <source>Answer of run %1</source>
      <translation>Ergebnis von Lauf %1</translation>
    </message>
    <message>
      <source>Any number, whole numbers only, a choice among named values, or a list of numbers.</source>
      <translation>Beliebige Zahlen, nur ganze Zahlen, eine Auswahl benannter Werte oder eine Liste von Zahlen.</translation>
    </message>
    <message>
      <source>Appearance</source>
      <translation>Erscheinungsbild</translation>
    </message>
    <message>
      <source>Arguments</source>
      <translation>Argumente</translation>
    </message>
    <message>
      <source>Arrival</source>
      <translation>Ankunft</translation>
    </message>
    <message>
      <source>Arrival rates</source>
      <translation>Ankunftsraten</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <translation>Ankünfte</translation>
    </message>
    <message>
      <source>Arrivals an hour</source>
      <translation>Ankünfte pro Stunde</translation>
    </message>
    <message>
      <source>Arrivals per hour</source>
      <translation>Ankünfte je Stunde</translation>
    </message>
    <message>
      <source>Arrivals repeat every %1, but these shifts do not: the last capacity stays for good. To repeat them, give the schedule a period.</source>
      <translation>Die Ankünfte wiederholen sich alle %1, diese Schichten aber nicht: Die letzte Kapazität bleibt für immer. Geben Sie dem Schichtplan eine Periode, um sie zu wiederholen.</translation>
    </message>
    <message>
      <source>Arrivals stop at %1, but the run goes on to %2. To repeat the table, give the source a period.</source>
      <translation>Die Ankünfte enden bei %1, der Lauf geht aber bis %2. Geben Sie der Quelle eine Periode, um die Tabelle zu wiederholen.</translation>
    </message>
    <message>
      <source>Arrive</source>
      <translation>Ankunft</translation>
    </message>
    <message>
      <source>As few as possible (III)</source>
      <translation>So wenige wie möglich (III)</translation>
    </message>
    <message>
      <source>As forecast</source>
      <translation>Wie prognostiziert</translation>
    </message>
    <message>
      <source>As long as the budget lasts</source>
      <translation>Solange das Budget reicht</translation>
    </message>
    <message>
      <source>As suits the method</source>
      <translation>Je nach Verfahren</translation>
    </message>
    <message>
      <source>As the search estimates it.</source>
      <translation>Nach Schätzung der Suche.</translation>
    </message>
    <message>
      <source>As the search estimates it. The recommendation has %1.</source>
      <translation>Nach Schätzung der Suche. Die Empfehlung hat %1.</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Wie das System</translation>
    </message>
    <message>
      <source>As written</source>
      <translation>Wie geschrieben</translation>
    </message>
    <message>
      <source>Assign</source>
      <translation>Setzen</translation>
    </message>
    <message>
      <source>At %1% more: %2.</source>
      <translation>Bei %1 % mehr: %2.</translation>
    </message>
    <message>
      <source>At each point (default 5, and 1 on a run sheet)</source>
      <translation>Je Punkt (Standard: 5, in einer Versuchsliste 1)</translation>
    </message>
    <message>
      <source>At each point. More of them narrow the intervals.</source>
      <translation>Je Punkt. Mehr davon machen die Intervalle schmaler.</translation>
    </message>
    <message>
      <source>At least</source>
      <translation>Mindestens</translation>
    </message>
    <message>
      <source>At most</source>
      <translation>Höchstens</translation>
    </message>
    <message>
      <source>At most %1</source>
      <translation>Höchstens %1</translation>
    </message>
    <message>
      <source>At the lower bound: %1. If less is possible, it may be better still.</source>
      <translation>An der Untergrenze: %1. Falls weniger möglich ist, kann das noch besser sein.</translation>
    </message>
    <message>
      <source>At the upper bound: %1. If more is possible, it may be better still.</source>
      <translation>An der Obergrenze: %1. Falls mehr möglich ist, kann das noch besser sein.</translation>
    </message>
    <message>
      <source>Attainment of goals</source>
      <translation>Erfüllung der Vorgaben</translation>
    </message>
    <message>
      <source>Attributes</source>
      <translation>Attribute</translation>
    </message>
    <message>
      <source>Attributes or variables, also other.size, after each one that it takes.</source>
      <translation>Attribute oder Variablen, auch other.size, nach jeder Entnahme.</translation>
    </message>
    <message>
      <source>Attributes or variables, in this order.</source>
      <translation>Attribute oder Variablen, in dieser Reihenfolge.</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Verfasser</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Automatic clock</source>
      <translation>Zeitachse automatisch</translation>
    </message>
    <message>
      <source>Available</source>
      <translation>Verfügbar</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Achse</translation>
    </message>
    <message>
      <source>Axis %1</source>
      <translation>Achse %1</translation>
    </message>
    <message>
      <source>Axis of the convergence plot</source>
      <translation>Achse der Konvergenzgrafik</translation>
    </message>
    <message>
      <source>BIC above best</source>
      <translation>BIC-Abstand</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <source>Batch</source>
      <translation>Serie</translation>
    </message>
    <message>
      <source>Batch size</source>
      <translation>Losgröße</translation>
    </message>
    <message>
      <source>Batch size</source>
      <comment>of replications</comment>
      <translation>Seriengröße</translation>
    </message>
    <message>
      <source>Batches</source>
      <translation>Abschnitte</translation>
    </message>
    <message>
      <source>Below that</source>
      <translation>Darunter</translation>
    </message>
    <message>
      <source>Bernoulli: 1 or 0</source>
      <translation>Bernoulli: 1 oder 0</translation>
    </message>
    <message>
      <source>Beside</source>
      <translation>Daneben</translation>
    </message>
    <message>
      <source>Best</source>
      <translation>Bestwert</translation>
    </message>
    <message>
      <source>Best design, but it breaks a constraint: %1 = %2</source>
      <translation>Beste Variante, aber unzulässig: %1 = %2</translation>
    </message>
    <message>
      <source>Best found</source>
      <translation>Bestwert</translation>
    </message>
    <message>
      <source>Best found, but not sure: %1 = %2</source>
      <translation>Bestwert, aber nicht sicher: %1 = %2</translation>
    </message>
    <message>
      <source>Best found, but unsound: %1 = %2</source>
      <translation>Bestwert, aber nicht belastbar: %1 = %2</translation>
    </message>
    <message>
      <source>Best found, confirmed: %1 = %2</source>
      <translation>Bestwert, bestätigt: %1 = %2</translation>
    </message>
    <message>
      <source>Best so far</source>
      <translation>Bisher bester Wert</translation>
    </message>
    <message>
      <source>Best so far, run by run</source>
      <translation>Bisher bester Wert je Lauf</translation>
    </message>
    <message>
      <source>Best so far, unconfirmed: %1 = %2</source>
      <translation>Bisheriger Bestwert, unbestätigt: %1 = %2</translation>
    </message>
    <message>
      <source>Best, in another cut</source>
      <translation>Bestwert, in anderem Schnitt</translation>
    </message>
    <message>
      <source>Best: %1</source>
      <translation>Bestwert: %1</translation>
    </message>
    <message>
      <source>Best: %1, unsure</source>
      <translation>Bestwert: %1, unsicher</translation>
    </message>
    <message>
      <source>Block %1</source>
      <translation>Block %1</translation>
    </message>
    <message>
      <source>Block: %1</source>
      <translation>Block: %1</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Blockiert</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Blöcke</translation>
    </message>
    <message>
      <source>Both designs ran on the same random numbers, so their difference can be known more exactly than either.</source>
      <translation>Beide Varianten liefen mit denselben Zufallszahlen, daher kann ihre Differenz genauer bekannt sein als jede für sich.</translation>
    </message>
    <message>
      <source>Bottleneck</source>
      <translation>Engpass</translation>
    </message>
    <message>
      <source>Bottleneck, but not clearly: %1</source>
      <translation>Engpass, aber nicht eindeutig: %1</translation>
    </message>
    <message>
      <source>Bottleneck: %1</source>
      <translation>Engpass: %1</translation>
    </message>
    <message>
      <source>Bottleneck?</source>
      <translation>Engpass?</translation>
    </message>
    <message>
      <source>Box-Behnken</source>
      <translation>Box-Behnken</translation>
    </message>
    <message>
      <source>Branch</source>
      <translation>Weiche</translation>
    </message>
    <message>
      <source>Branches</source>
      <translation>Zweige</translation>
    </message>
    <message>
      <source>Breadcrumbs</source>
      <translation>Navigationspfad</translation>
    </message>
    <message>
      <source>Breaks the limit on %1</source>
      <translation>Verletzt die Grenze für %1</translation>
    </message>
    <message>
      <source>Bring a column of measured values, such as unloading times or the moments at which trucks arrived. Ridgeline finds the distribution that fits them best.</source>
      <translation>Laden Sie eine Spalte mit Messwerten, etwa Entladezeiten oder Ankunftszeitpunkte von Lkw. Ridgeline findet die Verteilung, die am besten dazu passt.</translation>
    </message>
    <message>
      <source>Bring a gate or warehouse log with time stamps. Ridgeline finds the arrival rate for each hour and the duration of each activity, and puts them into the model.</source>
      <translation>Bringen Sie ein Tor- oder Lagerprotokoll mit Zeitstempeln. Ridgeline findet die Ankunftsrate jeder Stunde und die Dauer jeder Tätigkeit und setzt sie ins Modell ein.</translation>
    </message>
    <message>
      <source>Bring the results of an experiment, with a row for each run and a column for each factor and response. Ridgeline fits a surface and says whether its optimum can be trusted.</source>
      <translation>Laden Sie die Ergebnisse eines Experiments, mit einer Zeile je Versuch und einer Spalte je Faktor und Zielgröße. Ridgeline passt eine Fläche an und sagt, ob ihr Optimum verlässlich ist.</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <source>Budget, in replications</source>
      <translation>Budget in Replikationen</translation>
    </message>
    <message>
      <source>But the longest queue is at %1, where %2 wait on average.</source>
      <translation>Die längste Warteschlange steht aber bei %1, wo im Mittel %2 warten.</translation>
    </message>
    <message>
      <source>By how many standard errors a design must keep to each constraint. With 2, about one in forty designs that just violate it passes.</source>
      <translation>Um wie viele Standardfehler eine Variante jede Nebenbedingung einhalten muss. Bei 2 besteht etwa eine von vierzig Varianten, die sie knapp verletzen.</translation>
    </message>
    <message>
      <source>By process</source>
      <translation>Nach Prozess</translation>
    </message>
    <message>
      <source>By replication</source>
      <translation>Nach Replikation</translation>
    </message>
    <message>
      <source>By step</source>
      <translation>Nach Schritt</translation>
    </message>
    <message>
      <source>By the MSER-5 rule: the cut that leaves the smallest standard error.</source>
      <translation>Nach der MSER-5-Regel: der Schnitt, der den kleinsten Standardfehler lässt.</translation>
    </message>
    <message>
      <source>By time of day</source>
      <translation>Nach Tageszeit</translation>
    </message>
    <message>
      <source>By time of the week</source>
      <translation>Über die Woche</translation>
    </message>
    <message>
      <source>By unit</source>
      <translation>Nach Einheit</translation>
    </message>
    <message>
      <source>COMMAND</source>
      <translation>BEFEHL</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
      <source>Call</source>
      <translation>Aufruf</translation>
    </message>
    <message>
      <source>Calls</source>
      <translation>Ruft auf</translation>
    </message>
    <message>
      <source>Candidate</source>
      <translation>Kandidat</translation>
    </message>
    <message>
      <source>Cannot be judged</source>
      <translation>Nicht zu beurteilen</translation>
    </message>
    <message>
      <source>Canonical analysis: a peak, a bowl, a saddle or a ridge.</source>
      <translation>Kanonische Analyse: Gipfel, Mulde, Sattel oder Grat.</translation>
    </message>
    <message>
      <source>Canonical axes</source>
      <translation>Kanonische Achsen</translation>
    </message>
    <message>
      <source>Canonical axis</source>
      <translation>Kanonische Achse</translation>
    </message>
    <message>
      <source>Canvas</source>
      <translation>Zeichenfläche</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>Kapazität</translation>
    </message>
    <message>
      <source>Carried along</source>
      <translation>Mitgenommen</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Fall</translation>
    </message>
    <message>
      <source>Cases</source>
      <translation>Fälle</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Zellen</translation>
    </message>
    <message>
      <source>Central composite</source>
      <translation>Zentral zusammengesetzt</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Zentrum</translation>
    </message>
    <message>
      <source>Centre points</source>
      <translation>Zentralpunkte</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Kette</translation>
    </message>
    <message>
      <source>Chains</source>
      <translation>Ketten</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Änderung</translation>
    </message>
    <message>
      <source>Change %1</source>
      <translation>%1 ändern</translation>
    </message>
    <message>
      <source>Change a scenario</source>
      <translation>Szenario ändern</translation>
    </message>
    <message>
      <source>Change by</source>
      <translation>Ändern um</translation>
    </message>
    <message>
      <source>Change the kind of model</source>
      <translation>Art des Modells ändern</translation>
    </message>
    <message>
      <source>Choice</source>
      <translation>Auswahl</translation>
    </message>
    <message>
      <source>Choices</source>
      <translation>Auswahlwerte</translation>
    </message>
    <message>
      <source>Choose a distribution</source>
      <translation>Verteilung wählen</translation>
    </message>
    <message>
      <source>Choose a distribution…</source>
      <translation>Verteilung wählen…</translation>
    </message>
    <message>
      <source>Choose a logo</source>
      <translation>Logo wählen</translation>
    </message>
    <message>
      <source>Choose a measure of the selection to use on the Problem page.</source>
      <translation>Wählen Sie eine Kennzahl der Auswahl, um sie auf der Seite „Problem“ zu verwenden.</translation>
    </message>
    <message>
      <source>Choose and confirm this design</source>
      <translation>Variante wählen und bestätigen</translation>
    </message>
    <message>
      <source>Choose at least one column of numbers, dates or times.</source>
      <translation>Wählen Sie mindestens eine Spalte mit Zahlen, Datum oder Uhrzeit.</translation>
    </message>
    <message>
      <source>Choose at least one factor or parameter to vary.</source>
      <translation>Wählen Sie mindestens einen Faktor oder Parameter zum Variieren.</translation>
    </message>
    <message>
      <source>Choose at least one factor.</source>
      <translation>Wählen Sie mindestens einen Faktor.</translation>
    </message>
    <message>
      <source>Choose one of the columns: %1.</source>
      <translation>Wählen Sie eine der Spalten: %1.</translation>
    </message>
    <message>
      <source>Choose the column of the arrivals, or that of the starts. The columns are: %1.</source>
      <translation>Wählen Sie die Spalte der Ankünfte oder die der Anfänge. Die Spalten sind: %1.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation>Gewählt</translation>
    </message>
    <message>
      <source>Clearly not zero</source>
      <translation>Klar ungleich null</translation>
    </message>
    <message>
      <source>Click a bar to follow its process. The wheel zooms, and a drag moves the chart.</source>
      <translation>Klicken Sie auf einen Balken, um seinem Prozess zu folgen. Das Mausrad zoomt, Ziehen verschiebt das Diagramm.</translation>
    </message>
    <message>
      <source>Click a point or a row to pick a design, then confirm it on fresh random numbers.</source>
      <translation>Wählen Sie eine Variante per Klick auf einen Punkt oder eine Zeile, und bestätigen Sie sie mit neuen Zufallszahlen.</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <translation>Zwischenablage</translation>
    </message>
    <message>
      <source>Clock</source>
      <translation>Uhr</translation>
    </message>
    <message>
      <source>Clock time</source>
      <translation>Kalenderzeit</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <source>Close-up</source>
      <translation>Nahansicht</translation>
    </message>
    <message>
      <source>Coded coefficient, with 95% interval</source>
      <translation>Kodierter Koeffizient mit 95%-Intervall</translation>
    </message>
    <message>
      <source>Coded distance from the centre</source>
      <translation>Kodierter Abstand vom Zentrum</translation>
    </message>
    <message>
      <source>Coded units</source>
      <translation>Kodierte Einheiten</translation>
    </message>
    <message>
      <source>Coded value</source>
      <translation>Kodierter Wert</translation>
    </message>
    <message>
      <source>Coefficients</source>
      <translation>Koeffizienten</translation>
    </message>
    <message>
      <source>Coefficients in coded units</source>
      <translation>Koeffizienten in kodierten Einheiten</translation>
    </message>
    <message>
      <source>Coefficients in natural units</source>
      <translation>Koeffizienten in natürlichen Einheiten</translation>
    </message>
    <message>
      <source>Coefficients, in coded units</source>
      <translation>Koeffizienten in kodierten Einheiten</translation>
    </message>
    <message>
      <source>Collects processes into a batch that goes on as one.</source>
      <translation>Bündelt Prozesse zu einem Los, das als Ganzes weitergeht.</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Spalte</translation>
    </message>
    <message>
      <source>Column %1: %2</source>
      <translation>Spalte %1: %2</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Spalten</translation>
    </message>
    <message>
      <source>Columns of text, and empty ones, were left out: %1.</source>
      <translation>Textspalten und leere Spalten wurden weggelassen: %1.</translation>
    </message>
    <message>
      <source>Columns that are named like factors span the grid; the others are the results.</source>
      <translation>Spalten, die wie Faktoren heißen, spannen das Raster auf; die übrigen sind die Ergebnisse.</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>Kombinationen</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Befehl</translation>
    </message>
    <message>
      <source>Commands</source>
      <translation>Befehle</translation>
    </message>
    <message>
      <source>Common random numbers</source>
      <translation>Gemeinsame Zufallszahlen</translation>
    </message>
    <message>
      <source>Common to all designs</source>
      <translation>Für alle Varianten gemeinsam</translation>
    </message>
    <message>
      <source>Compare named scenarios on the same random numbers, with paired intervals</source>
      <translation>Benannte Szenarien mit denselben Zufallszahlen vergleichen, mit gepaarten Intervallen</translation>
    </message>
    <message>
      <source>Compare scenarios</source>
      <translation>Szenarien vergleichen</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Vergleichen mit</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Vergleich</translation>
    </message>
    <message>
      <source>Complex</source>
      <translation>Komplex</translation>
    </message>
    <message>
      <source>Complex search</source>
      <translation>Komplex-Suche</translation>
    </message>
    <message>
      <source>Confidence</source>
      <translation>Konfidenz</translation>
    </message>
    <message>
      <source>Confirm with about %1 replications, or choose settings with more room.</source>
      <translation>Bestätigen Sie mit etwa %1 Replikationen oder wählen Sie Einstellungen mit mehr Spielraum.</translation>
    </message>
    <message>
      <source>Confirm with more replications, or leave more room to the limit.</source>
      <translation>Bestätigen Sie mit mehr Replikationen oder lassen Sie mehr Abstand zur Grenze.</translation>
    </message>
    <message>
      <source>Confirmation</source>
      <translation>Bestätigung</translation>
    </message>
    <message>
      <source>Confirmations</source>
      <translation>Bestätigungen</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>Bestätigt</translation>
    </message>
    <message>
      <source>Confirming replications</source>
      <translation>Replikationen zur Bestätigung</translation>
    </message>
    <message>
      <source>Connect</source>
      <translation>Verbinden</translation>
    </message>
    <message>
      <source>Connect to…</source>
      <translation>Verbinden mit…</translation>
    </message>
    <message>
      <source>Constants that any expression can read. A list stands in square brackets.</source>
      <translation>Konstanten, die jeder Ausdruck lesen kann. Eine Liste steht in eckigen Klammern.</translation>
    </message>
    <message>
      <source>Constraint</source>
      <translation>Nebenbedingung</translation>
    </message>
    <message>
      <source>Constraints</source>
      <translation>Nebenbedingungen</translation>
    </message>
    <message>
      <source>Constraints and goals</source>
      <translation>Nebenbedingungen und Vorgaben</translation>
    </message>
    <message>
      <source>Constraints surely met</source>
      <translation>Sicher erfüllte Bedingungen</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Inhalt</translation>
    </message>
    <message>
      <source>Continue</source>
      <translation>Fortsetzen</translation>
    </message>
    <message>
      <source>Continue the search</source>
      <translation>Suche fortsetzen</translation>
    </message>
    <message>
      <source>Continue…</source>
      <translation>Fortsetzen…</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>Konvergenz</translation>
    </message>
    <message>
      <source>Conveyor</source>
      <translation>Förderer</translation>
    </message>
    <message>
      <source>Copies</source>
      <translation>Kopien</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <source>Copy as picture</source>
      <translation>Als Bild kopieren</translation>
    </message>
    <message>
      <source>Copy the expression</source>
      <translation>Ausdruck kopieren</translation>
    </message>
    <message>
      <source>Copy the whole table</source>
      <translation>Ganze Tabelle kopieren</translation>
    </message>
    <message>
      <source>Corners</source>
      <translation>Ecken</translation>
    </message>
    <message>
      <source>Corners, face centres and the middle. The usual way to fit a curved surface.</source>
      <translation>Ecken, Flächenmitten und Zentrum. Der übliche Weg, eine gekrümmte Fläche anzupassen.</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Cost per hour of the whole model</source>
      <translation>Kosten je Stunde des ganzen Modells</translation>
    </message>
    <message>
      <source>Cost per use</source>
      <translation>Kosten je Nutzung</translation>
    </message>
    <message>
      <source>Cost rate</source>
      <translation>Kostensatz</translation>
    </message>
    <message>
      <source>Cost when idle</source>
      <translation>Kosten frei</translation>
    </message>
    <message>
      <source>Cost when in use</source>
      <translation>Kosten belegt</translation>
    </message>
    <message>
      <source>Costs over one replication</source>
      <translation>Kosten in einer Replikation</translation>
    </message>
    <message>
      <source>Could be zero</source>
      <translation>Könnte null sein</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>Count times in</source>
      <translation>Zeiten zählen in</translation>
    </message>
    <message>
      <source>Count times in s, min, h, d or week, also those with a unit in their heading</source>
      <translation>Zeiten in s, min, h, d oder week zählen, auch solche mit einer Einheit in der Überschrift</translation>
    </message>
    <message>
      <source>Counted in</source>
      <translation>Gezählt in</translation>
    </message>
    <message>
      <source>Counter</source>
      <translation>Zähler</translation>
    </message>
    <message>
      <source>Counters</source>
      <translation>Zähler</translation>
    </message>
    <message>
      <source>Counts</source>
      <translation>Häufigkeiten</translation>
    </message>
    <message>
      <source>Counts must be whole numbers from 0, and ten million at most in all.</source>
      <translation>Häufigkeiten müssen ganze Zahlen ab 0 sein, zusammen höchstens zehn Millionen.</translation>
    </message>
    <message>
      <source>Cross-validation of the kriging surface</source>
      <translation>Kreuzvalidierung der Kriging-Fläche</translation>
    </message>
    <message>
      <source>Cross-validation: each design was left out in turn, and predicted from the others. That explains %1% of the variation, and %2 of %3 results lie within their 95% intervals.</source>
      <translation>Kreuzvalidierung: Jede Variante wurde einmal ausgelassen und aus den übrigen vorhergesagt. Das erklärt %1 % der Streuung, und %2 von %3 Ergebnissen liegen in ihrem 95-%-Intervall.</translation>
    </message>
    <message>
      <source>Current</source>
      <translation>Aktuell</translation>
    </message>
    <message>
      <source>Current settings</source>
      <translation>Aktuelle Einstellungen</translation>
    </message>
    <message>
      <source>Curvature along each axis</source>
      <translation>Krümmung je Achse</translation>
    </message>
    <message>
      <source>Curved</source>
      <translation>Gekrümmt</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>Kurven</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Ausschneiden</translation>
    </message>
    <message>
      <source>D-optimal</source>
      <translation>D-optimal</translation>
    </message>
    <message>
      <source>DF</source>
      <translation>FG</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Dunkel</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Daten</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Dates and times cannot be counted in '%1'. Choose s, min, h, d or week as the time unit.</source>
      <translation>Datum und Uhrzeit lassen sich nicht in „%1“ zählen. Wählen Sie s, min, h, d oder week als Zeiteinheit.</translation>
    </message>
    <message>
      <source>Dates, times, and numbers with a unit of time in their heading become numbers in this unit.</source>
      <translation>Daten, Uhrzeiten und Zahlen mit einer Zeiteinheit in der Überschrift werden zu Zahlen in dieser Einheit.</translation>
    </message>
    <message>
      <source>Day %1</source>
      <translation>Tag %1</translation>
    </message>
    <message>
      <source>Day %1, %2</source>
      <translation>Tag %1, %2</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Tag zuerst</translation>
    </message>
    <message>
      <source>Days in order</source>
      <translation>Tage der Reihe nach</translation>
    </message>
    <message>
      <source>Days since Monday 00:00</source>
      <translation>Tage seit Montag, 0 Uhr</translation>
    </message>
    <message>
      <source>Days without any arrival were left out as closed: %1.</source>
      <translation>Tage ohne jede Ankunft wurden als geschlossen weggelassen: %1.</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Dezimalzeichen</translation>
    </message>
    <message>
      <source>Decision</source>
      <translation>Entscheidung</translation>
    </message>
    <message>
      <source>Definition</source>
      <translation>Definition</translation>
    </message>
    <message>
      <source>Degrees of freedom: how many independent numbers stand behind the row.</source>
      <translation>Freiheitsgrade: wie viele unabhängige Zahlen hinter der Zeile stehen.</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>Dauer</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <source>Delete columns</source>
      <translation>Spalten löschen</translation>
    </message>
    <message>
      <source>Delete rows</source>
      <translation>Zeilen löschen</translation>
    </message>
    <message>
      <source>Delete table</source>
      <translation>Tabelle löschen</translation>
    </message>
    <message>
      <source>Demand %1%</source>
      <translation>Nachfrage %1 %</translation>
    </message>
    <message>
      <source>Demand is what arrives at %1.</source>
      <translation>Nachfrage ist, was bei %1 ankommt.</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Dichte</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Beschreibung</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Versuchsplan</translation>
    </message>
    <message>
      <source>Design</source>
      <comment>settings</comment>
      <translation>Variante</translation>
    </message>
    <message>
      <source>Design point</source>
      <translation>Versuchspunkt</translation>
    </message>
    <message>
      <source>Design to watch</source>
      <translation>Gezeigte Variante</translation>
    </message>
    <message>
      <source>Designs</source>
      <translation>Varianten</translation>
    </message>
    <message>
      <source>Designs simulated: %1.</source>
      <translation>Simulierte Varianten: %1.</translation>
    </message>
    <message>
      <source>Desirability</source>
      <translation>Wünschbarkeit</translation>
    </message>
    <message>
      <source>Desirability of %1</source>
      <translation>Wünschbarkeit von %1</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Erkennen</translation>
    </message>
    <message>
      <source>Deviation</source>
      <translation>Standardabw.</translation>
    </message>
    <message>
      <source>Diagnostics</source>
      <translation>Diagnose</translation>
    </message>
    <message>
      <source>Diagnostics of the fit</source>
      <translation>Diagnose der Anpassung</translation>
    </message>
    <message>
      <source>Diagram of the model</source>
      <translation>Diagramm des Modells</translation>
    </message>
    <message>
      <source>Did you mean '%1'?</source>
      <translation>Meinten Sie „%1“?</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <source>Difference from '%1'</source>
      <translation>Differenz zu „%1“</translation>
    </message>
    <message>
      <source>Differences</source>
      <translation>Differenzen</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>Direction of the ridge path</source>
      <translation>Richtung des Gratpfads</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <source>Discipline</source>
      <translation>Disziplin</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <source>Distances</source>
      <translation>Entfernungen</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Verteilung</translation>
    </message>
    <message>
      <source>Distributions</source>
      <translation>Verteilungen</translation>
    </message>
    <message>
      <source>Distributions, and making this a factor (Alt+Down)</source>
      <translation>Verteilungen und Umwandlung in einen Faktor (Alt+Pfeil nach unten)</translation>
    </message>
    <message>
      <source>Do not rely on an optimum: the surface does not fit the results.</source>
      <translation>Verlassen Sie sich auf kein Optimum: Die Fläche passt nicht zu den Ergebnissen.</translation>
    </message>
    <message>
      <source>Do not rely on an optimum: the surface explains no more than noise would.</source>
      <translation>Verlassen Sie sich auf kein Optimum: Die Fläche erklärt nicht mehr, als Rauschen es täte.</translation>
    </message>
    <message>
      <source>Do not rely on the optimum yet: it lies outside the data.</source>
      <translation>Verlassen Sie sich noch nicht auf das Optimum: Es liegt außerhalb der Daten.</translation>
    </message>
    <message>
      <source>Do not rely on the optimum yet: noise could explain the curvature.</source>
      <translation>Verlassen Sie sich noch nicht auf das Optimum: Die Krümmung könnte Rauschen sein.</translation>
    </message>
    <message>
      <source>Do not rely on these settings: some of their replications failed.</source>
      <translation>Verlassen Sie sich nicht auf diese Einstellungen: Einige ihrer Replikationen sind fehlgeschlagen.</translation>
    </message>
    <message>
      <source>Do not rely on these settings: the run failed.</source>
      <translation>Verlassen Sie sich nicht auf diese Einstellungen: Der Lauf ist fehlgeschlagen.</translation>
    </message>
    <message>
      <source>Do not rely on these settings: work piles up.</source>
      <translation>Verlassen Sie sich nicht auf diese Einstellungen: Arbeit staut sich.</translation>
    </message>
    <message>
      <source>Do not, though the project says so</source>
      <translation>Das nicht tun, auch wenn das Projekt es vorsieht</translation>
    </message>
    <message>
      <source>Does not vary</source>
      <translation>Streut nicht</translation>
    </message>
    <message>
      <source>Does several things at once, and goes on when all are done.</source>
      <translation>Tut mehreres zugleich und geht weiter, wenn alles erledigt ist.</translation>
    </message>
    <message>
      <source>Don't save</source>
      <translation>Nicht speichern</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Fertig</translation>
    </message>
    <message>
      <source>Done by then (%)</source>
      <translation>Bis dahin fertig (%)</translation>
    </message>
    <message>
      <source>Done within %1</source>
      <translation>Binnen %1 fertig</translation>
    </message>
    <message>
      <source>Double-click a name or a number to change it. Drop a part on an edge to insert it.</source>
      <translation>Ein Doppelklick ändert einen Namen oder eine Zahl. Legen Sie einen Baustein auf einer Kante ab, um ihn einzufügen.</translation>
    </message>
    <message>
      <source>Double-click to go inside.</source>
      <translation>Ein Doppelklick führt hinein.</translation>
    </message>
    <message>
      <source>Drag a Source here from the palette above, or press S.</source>
      <translation>Ziehen Sie eine Quelle aus der Palette hierher, oder drücken Sie S.</translation>
    </message>
    <message>
      <source>Drag an Entry here from the palette above, or press Y.</source>
      <translation>Ziehen Sie einen Eingang aus der Palette hierher, oder drücken Sie Y.</translation>
    </message>
    <message>
      <source>Drag from here to connect.</source>
      <translation>Zum Verbinden von hier aus ziehen.</translation>
    </message>
    <message>
      <source>Drag from the dot for one more way. Double-click an edge to set its share.</source>
      <translation>Ziehen Sie vom Punkt aus einen weiteren Weg. Ein Doppelklick auf eine Kante setzt ihren Anteil.</translation>
    </message>
    <message>
      <source>Drag from the dot to connect, or click a part above to add it behind.</source>
      <translation>Ziehen am Punkt verbindet; ein Klick auf einen Baustein oben hängt ihn an.</translation>
    </message>
    <message>
      <source>Drag it onto the canvas, or click or press %1 to add it behind the selection.</source>
      <translation>Auf die Zeichenfläche ziehen oder per Klick oder Taste %1 an die Auswahl anhängen.</translation>
    </message>
    <message>
      <source>Drag the edge to another element, or click a part above to insert it here.</source>
      <translation>Ziehen lenkt die Kante um; ein Klick auf einen Baustein oben fügt ihn hier ein.</translation>
    </message>
    <message>
      <source>Drag to change their order. A timetable has its times first.</source>
      <translation>Ziehen ändert die Reihenfolge. In einem Fahrplan stehen die Zeiten zuerst.</translation>
    </message>
    <message>
      <source>Drag to turn the surface. Points under it are pale.</source>
      <translation>Ziehen dreht die Fläche. Punkte darunter sind blass.</translation>
    </message>
    <message>
      <source>Draw a process, say what may vary and what counts as good, and let Ridgeline find the best design.</source>
      <translation>Zeichnen Sie einen Prozess, legen Sie fest, was variieren darf und was als gut gilt, und lassen Sie Ridgeline die beste Variante finden.</translation>
    </message>
    <message>
      <source>Draw the other searches of this project into the convergence plot.</source>
      <translation>Die anderen Suchen dieses Projekts in die Konvergenzgrafik einzeichnen.</translation>
    </message>
    <message>
      <source>Driven empty</source>
      <translation>Leer gefahren</translation>
    </message>
    <message>
      <source>Driving in one replication</source>
      <translation>Fahrten in einer Replikation</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Duplizieren</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Dauer</translation>
    </message>
    <message>
      <source>E&amp;xperiment</source>
      <translation>E&amp;xperiment</translation>
    </message>
    <message>
      <source>Each activity or class in this column gets its own distribution</source>
      <translation>Jede Tätigkeit oder Klasse dieser Spalte erhält ihre eigene Verteilung</translation>
    </message>
    <message>
      <source>Each case in '%1' arrives once, at its earliest time in '%2'.</source>
      <translation>Jeder Fall in „%1“ kommt einmal an, zu seiner frühesten Zeit in „%2“.</translation>
    </message>
    <message>
      <source>Each constraint is likely met, but that all are at once is only %1% sure. Confirm with more replications.</source>
      <translation>Jede Nebenbedingung ist wahrscheinlich erfüllt, alle zugleich aber nur mit %1 % Sicherheit. Bestätigen Sie mit mehr Replikationen.</translation>
    </message>
    <message>
      <source>Each curve moves one factor and holds the others at their sliders. The band is the 95% interval of the prediction.</source>
      <translation>Jede Kurve variiert einen Faktor und hält die übrigen auf ihren Reglern. Das Band ist das 95%-Intervall der Vorhersage.</translation>
    </message>
    <message>
      <source>Each day</source>
      <translation>Jeden Tag</translation>
    </message>
    <message>
      <source>Each entry of a list is one value, with all its brackets closed.</source>
      <translation>Jeder Eintrag einer Liste ist ein Wert, dessen Klammern alle geschlossen sind.</translation>
    </message>
    <message>
      <source>Each factor low and high. Shows which factors matter, and which act together.</source>
      <translation>Jeder Faktor niedrig und hoch. Zeigt, welche Faktoren zählen und welche zusammenwirken.</translation>
    </message>
    <message>
      <source>Each line is one evaluation, coloured by the last axis, and grey where it is infeasible. A double click removes the filters.</source>
      <translation>Jede Linie ist eine Auswertung, gefärbt nach der letzten Achse und grau, wenn sie unzulässig ist. Ein Doppelklick entfernt die Filter.</translation>
    </message>
    <message>
      <source>Each place alone</source>
      <translation>Jeder Platz einzeln</translation>
    </message>
    <message>
      <source>Each place has its own clock, and goes down by itself.</source>
      <translation>Jeder Platz hat seine eigene Uhr und fällt für sich aus.</translation>
    </message>
    <message>
      <source>Each row counted once. If '%1' says how often its value was seen, choose it for the counts.</source>
      <translation>Jede Zeile zählte einmal. Sagt „%1“, wie oft ihr Wert vorkam, wählen Sie die Spalte für die Häufigkeiten.</translation>
    </message>
    <message>
      <source>Each row is a list of %1 numbers, or words of letters, digits and _.</source>
      <translation>Jede Zeile ist eine Liste von %1 Zahlen oder Wörtern aus Buchstaben, Ziffern und _.</translation>
    </message>
    <message>
      <source>Each row is one arrival, at its time in '%1'.</source>
      <translation>Jede Zeile ist eine Ankunft, zu ihrer Zeit in „%1“.</translation>
    </message>
    <message>
      <source>Each row once</source>
      <translation>Jede Zeile einmal</translation>
    </message>
    <message>
      <source>Each term of '%1' is how far its choice lies from the mean of all. That of '%2' is minus their sum.</source>
      <translation>Jeder Term von „%1“ ist der Abstand seines Auswahlwerts vom Mittel aller. Der von „%2“ ist ihre negative Summe.</translation>
    </message>
    <message>
      <source>Each value depends on the one before (correlation %1), but draws are independent. Look for a trend or a daily pattern.</source>
      <translation>Jeder Wert hängt vom vorigen ab (Korrelation %1), Ziehungen sind aber unabhängig. Suchen Sie nach einem Trend oder einem Tagesverlauf.</translation>
    </message>
    <message>
      <source>Each week</source>
      <translation>Jede Woche</translation>
    </message>
    <message>
      <source>Earlier events are left out.</source>
      <translation>Frühere Ereignisse werden weggelassen.</translation>
    </message>
    <message>
      <source>Edge from %1</source>
      <translation>Kante von %1</translation>
    </message>
    <message>
      <source>Edit a table</source>
      <translation>Tabelle bearbeiten</translation>
    </message>
    <message>
      <source>Effects, largest first</source>
      <translation>Effekte, nach Größe</translation>
    </message>
    <message>
      <source>Eigenvalue</source>
      <translation>Eigenwert</translation>
    </message>
    <message>
      <source>Element</source>
      <translation>Element</translation>
    </message>
    <message>
      <source>Elements</source>
      <translation>Elemente</translation>
    </message>
    <message>
      <source>Empty the cell</source>
      <translation>Zelle leeren</translation>
    </message>
    <message>
      <source>Empty: one time between arrivals.</source>
      <translation>Leer: nach einem Ankunftsabstand.</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Ende</translation>
    </message>
    <message>
      <source>End the run now, and keep what it has found (Shift+F5)</source>
      <translation>Den Lauf jetzt beenden und das Gefundene behalten (Umschalt+F5)</translation>
    </message>
    <message>
      <source>End when empty</source>
      <translation>Endet, sobald leer</translation>
    </message>
    <message>
      <source>Ends that lie before their start were taken for the next day's: %1.</source>
      <translation>Enden, die vor ihrem Anfang liegen, wurden dem nächsten Tag zugerechnet: %1.</translation>
    </message>
    <message>
      <source>Enough for clean main effects (IV)</source>
      <translation>Genug für reine Haupteffekte (IV)</translation>
    </message>
    <message>
      <source>Enough for interactions (V)</source>
      <translation>Genug für Wechselwirkungen (V)</translation>
    </message>
    <message>
      <source>Enter makes this a factor, which the search chooses within this range.</source>
      <translation>Die Eingabetaste macht daraus einen Faktor, den die Suche in diesem Bereich wählt.</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>Einträge</translation>
    </message>
    <message>
      <source>Entries' labels</source>
      <translation>Titel der Einträge</translation>
    </message>
    <message>
      <source>Entry</source>
      <translation>Eingang</translation>
    </message>
    <message>
      <source>Equals</source>
      <translation>Gleich</translation>
    </message>
    <message>
      <source>Error: %1</source>
      <translation>Fehler: %1</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>Schätzwert</translation>
    </message>
    <message>
      <source>Evaluation</source>
      <translation>Auswertung</translation>
    </message>
    <message>
      <source>Evaluation %1: %2</source>
      <translation>Auswertung %1: %2</translation>
    </message>
    <message>
      <source>Evaluations</source>
      <translation>Auswertungen</translation>
    </message>
    <message>
      <source>Evaluations at each corner</source>
      <translation>Auswertungen je Ecke</translation>
    </message>
    <message>
      <source>Evaluations at the centre</source>
      <translation>Auswertungen im Zentrum</translation>
    </message>
    <message>
      <source>Even the best distribution differs clearly from the values. Drawing from the values themselves may serve better.</source>
      <translation>Selbst die beste Verteilung weicht klar von den Werten ab. Es kann besser sein, aus den Werten selbst zu ziehen.</translation>
    </message>
    <message>
      <source>Every</source>
      <translation>Abstand</translation>
    </message>
    <message>
      <source>Every batch has a multiple of this many replications, so that as many cores or MPI ranks stay busy. With 0 the method chooses.</source>
      <translation>Jede Serie umfasst ein Vielfaches dieser Zahl von Replikationen, damit ebenso viele Kerne oder MPI-Ränge ausgelastet sind. Bei 0 wählt das Verfahren.</translation>
    </message>
    <message>
      <source>Every column is a factor. The table needs a column of results too.</source>
      <translation>Jede Spalte ist ein Faktor. Die Tabelle braucht auch eine Ergebnisspalte.</translation>
    </message>
    <message>
      <source>Every combination of evenly spaced values. Best for one to three factors.</source>
      <translation>Jede Kombination gleichmäßig verteilter Werte. Am besten für einen bis drei Faktoren.</translation>
    </message>
    <message>
      <source>Every design meets the same luck, so that differences between designs show sooner.</source>
      <translation>Jede Variante trifft auf denselben Zufall, sodass sich Unterschiede früher zeigen.</translation>
    </message>
    <message>
      <source>Every factor matters: none may move far.</source>
      <translation>Jeder Faktor zählt: Keiner darf weit abweichen.</translation>
    </message>
    <message>
      <source>Every move of every process in the first replication, as a table for a spreadsheet, with the factors at their start values.</source>
      <translation>Jede Bewegung jedes Prozesses in der ersten Replikation, als Tabelle für eine Tabellenkalkulation, mit den Faktoren auf ihren Startwerten.</translation>
    </message>
    <message>
      <source>Every row has a gap, so none is left.</source>
      <translation>Jede Zeile hat eine Lücke, daher bleibt keine übrig.</translation>
    </message>
    <message>
      <source>Every value is %1, so there is no distribution to fit. Use the number itself.</source>
      <translation>Jeder Wert ist %1, daher gibt es keine Verteilung anzupassen. Verwenden Sie die Zahl selbst.</translation>
    </message>
    <message>
      <source>Examples:</source>
      <translation>Beispiele:</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Erwartet</translation>
    </message>
    <message>
      <source>Exponential: times between independent arrivals</source>
      <translation>Exponential: Zeiten zwischen unabhängigen Ankünften</translation>
    </message>
    <message>
      <source>Export a run sheet</source>
      <translation>Versuchsliste exportieren</translation>
    </message>
    <message>
      <source>Export a run sheet…</source>
      <translation>Versuchsliste exportieren…</translation>
    </message>
    <message>
      <source>Export as PNG…</source>
      <translation>Als PNG exportieren…</translation>
    </message>
    <message>
      <source>Export as SVG…</source>
      <translation>Als SVG exportieren…</translation>
    </message>
    <message>
      <source>Export as a picture</source>
      <translation>Als Bild exportieren</translation>
    </message>
    <message>
      <source>Export as a picture…</source>
      <translation>Als Bild exportieren…</translation>
    </message>
    <message>
      <source>Export the data as CSV…</source>
      <translation>Daten als CSV exportieren…</translation>
    </message>
    <message>
      <source>Export the plot</source>
      <translation>Grafik exportieren</translation>
    </message>
    <message>
      <source>Externals</source>
      <translation>Externe</translation>
    </message>
    <message>
      <source>F</source>
      <translation>F</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>Faktor</translation>
    </message>
    <message>
      <source>Factor across</source>
      <translation>Waagerechter Faktor</translation>
    </message>
    <message>
      <source>Factor plane</source>
      <translation>Faktorebene</translation>
    </message>
    <message>
      <source>Factor up</source>
      <translation>Senkrechter Faktor</translation>
    </message>
    <message>
      <source>Factorial</source>
      <translation>Faktoriell</translation>
    </message>
    <message>
      <source>Factors</source>
      <translation>Faktoren</translation>
    </message>
    <message>
      <source>Factors %1 to %2</source>
      <translation>Faktoren %1 bis %2</translation>
    </message>
    <message>
      <source>Factors along the ridge path</source>
      <translation>Faktoren entlang des Gratpfads</translation>
    </message>
    <message>
      <source>Factors shown</source>
      <translation>Gezeigte Faktoren</translation>
    </message>
    <message>
      <source>Factors, with their bounds and today's setting. You can paste rows from a spreadsheet.</source>
      <translation>Faktoren mit ihren Grenzen und der heutigen Einstellung. Sie können Zeilen aus einer Tabellenkalkulation einfügen.</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Fehlgeschlagen</translation>
    </message>
    <message>
      <source>Failed</source>
      <comment>a machine</comment>
      <translation>Ausgefallen</translation>
    </message>
    <message>
      <source>Failed replications: %1.</source>
      <translation>Fehlgeschlagene Replikationen: %1.</translation>
    </message>
    <message>
      <source>Failed replications: %1. %2</source>
      <translation>Fehlgeschlagene Replikationen: %1. %2</translation>
    </message>
    <message>
      <source>Failures</source>
      <translation>Ausfälle</translation>
    </message>
    <message>
      <source>Failures</source>
      <comment>of replications</comment>
      <translation>Fehlschläge</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <source>Find on this page</source>
      <translation>Auf dieser Seite suchen</translation>
    </message>
    <message>
      <source>Find the distribution that fits a column of measured values</source>
      <translation>Die Verteilung finden, die zu einer Spalte von Messwerten passt</translation>
    </message>
    <message>
      <source>Find…</source>
      <translation>Suchen …</translation>
    </message>
    <message>
      <source>Fine tuning</source>
      <translation>Feinabstimmung</translation>
    </message>
    <message>
      <source>First at</source>
      <translation>Zuerst bei</translation>
    </message>
    <message>
      <source>First failure</source>
      <translation>Erster Fehlschlag</translation>
    </message>
    <message>
      <source>First region</source>
      <translation>Erste Region</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Anpassung</translation>
    </message>
    <message>
      <source>Fit</source>
      <comment>verb: fit to these</comment>
      <translation>Anpassen an</translation>
    </message>
    <message>
      <source>Fit a &amp;distribution…</source>
      <translation>&amp;Verteilung anpassen…</translation>
    </message>
    <message>
      <source>Fit a distribution</source>
      <translation>Verteilung anpassen</translation>
    </message>
    <message>
      <source>Fit a plane or a curved surface to a table of results, and say whether to trust its optimum</source>
      <translation>Eine Ebene oder gekrümmte Fläche an eine Ergebnistabelle anpassen und ihr Optimum beurteilen</translation>
    </message>
    <message>
      <source>Fit the time from this column to --end</source>
      <translation>Die Zeit von dieser Spalte bis --end anpassen</translation>
    </message>
    <message>
      <source>Fit to measured values…</source>
      <translation>An Messwerte anpassen…</translation>
    </message>
    <message>
      <source>Fit to window</source>
      <translation>Ins Fenster einpassen</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Anpassungen</translation>
    </message>
    <message>
      <source>Fits a curved surface without the extreme corners. Needs three factors or more.</source>
      <translation>Passt eine gekrümmte Fläche ohne die extremen Ecken an. Braucht mindestens drei Faktoren.</translation>
    </message>
    <message>
      <source>Fits a plane in a small region, follows its slope, and shrinks the region near the optimum. For one smooth objective without simulated constraints.</source>
      <translation>Passt in einer kleinen Region eine Ebene an, folgt ihrer Steigung und verkleinert die Region nahe dem Optimum. Für ein einzelnes glattes Ziel ohne simulierte Nebenbedingungen.</translation>
    </message>
    <message>
      <source>Fits a quadratic to each response over the whole range, solves the problem on those, and checks the answer by trials around it. For smooth responses, constraints and goals.</source>
      <translation>Passt an jede Zielgröße eine quadratische Fläche über den ganzen Bereich an, löst das Problem darauf und prüft die Lösung mit Versuchen ringsum. Für glatte Zielgrößen, Nebenbedingungen und Vorgaben.</translation>
    </message>
    <message>
      <source>Fitted</source>
      <translation>Angepasst</translation>
    </message>
    <message>
      <source>Fitted surfaces that stand in for the model of '%1'. They hold only within these bounds, and for the parameters as they were.</source>
      <translation>Angepasste Flächen als Ersatz für das Modell von „%1“. Sie gelten nur in diesen Grenzen und für die damaligen Parameter.</translation>
    </message>
    <message>
      <source>Fitted to %1 evaluations, with R² = %2 and a residual standard deviation of %3. Terms that the data left open: %4.</source>
      <translation>An %1 Auswertungen angepasst, mit R² = %2 und einer Reststandardabweichung von %3. Terme, die die Daten offenließen: %4.</translation>
    </message>
    <message>
      <source>Fitted: %1</source>
      <translation>Angepasst: %1</translation>
    </message>
    <message>
      <source>Fitting…</source>
      <translation>Anpassung läuft…</translation>
    </message>
    <message>
      <source>Fixed values</source>
      <translation>Feste Werte</translation>
    </message>
    <message>
      <source>Fixes every digit of the result (default 1)</source>
      <translation>Legt jede Ziffer des Ergebnisses fest (Standard: 1)</translation>
    </message>
    <message>
      <source>Fleet</source>
      <translation>Flotte</translation>
    </message>
    <message>
      <source>Follow the search: show only the surroundings of the step.</source>
      <translation>Der Suche folgen: nur die Umgebung des Schritts zeigen.</translation>
    </message>
    <message>
      <source>For a request, how long the work takes at a speed of 1: 4, 4 min or triangular(3, 5, 9).</source>
      <translation>Bei request die Dauer der Arbeit bei Geschwindigkeit 1: 4, 4 min oder triangular(3, 5, 9).</translation>
    </message>
    <message>
      <source>For a time with a unit, the model's time unit must be s, min, h, d or week.</source>
      <translation>Für eine Zeit mit Einheit muss die Zeiteinheit des Modells s, min, h, d oder week sein.</translation>
    </message>
    <message>
      <source>For each</source>
      <translation>Getrennt nach</translation>
    </message>
    <message>
      <source>For each case (default: as many as confirmed the answer, from 30 to 300)</source>
      <translation>Je Fall (Vorgabe: so viele, wie das Ergebnis bestätigt haben, von 30 bis 300)</translation>
    </message>
    <message>
      <source>For each idle place and unit of time.</source>
      <translation>Je freiem Platz und Zeiteinheit.</translation>
    </message>
    <message>
      <source>For each place in use and unit of time.</source>
      <translation>Je belegtem Platz und Zeiteinheit.</translation>
    </message>
    <message>
      <source>For moments of arrival, fit the times between them.</source>
      <translation>Bei Ankunftszeitpunkten wird an die Zeiten dazwischen angepasst.</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Prognose</translation>
    </message>
    <message>
      <source>Fork</source>
      <translation>Gabelung</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Form</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Formel</translation>
    </message>
    <message>
      <source>Formulas</source>
      <translation>Formeln</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>Gefunden</translation>
    </message>
    <message>
      <source>Fri</source>
      <translation>Fr</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <source>From '%1' on, units are lent to each other in a circle, or in a row of more than %2.</source>
      <translation>Ab „%1“ werden Einheiten im Kreis oder über mehr als %2 Stufen weitergereicht.</translation>
    </message>
    <message>
      <source>From 0 to 1, or a percentage such as 70%.</source>
      <translation>Von 0 bis 1, oder in Prozent, etwa 70%.</translation>
    </message>
    <message>
      <source>From a single replication</source>
      <translation>Aus einer einzigen Replikation</translation>
    </message>
    <message>
      <source>From idle to always in use.</source>
      <translation>Von ungenutzt bis ständig belegt.</translation>
    </message>
    <message>
      <source>From place</source>
      <translation>Von Ort</translation>
    </message>
    <message>
      <source>From position</source>
      <translation>Von Position</translation>
    </message>
    <message>
      <source>Fully desirable.</source>
      <translation>Voll erwünscht.</translation>
    </message>
    <message>
      <source>Further changes: %1</source>
      <translation>Weitere Änderungen: %1</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Verbesserung</translation>
    </message>
    <message>
      <source>Gain over the start</source>
      <translation>Verbesserung zum Start</translation>
    </message>
    <message>
      <source>Gamma: work of several steps</source>
      <translation>Gamma: Arbeit aus mehreren Schritten</translation>
    </message>
    <message>
      <source>Gantt chart</source>
      <translation>Gantt-Diagramm</translation>
    </message>
    <message>
      <source>Gather</source>
      <translation>Bündeln</translation>
    </message>
    <message>
      <source>Give --into PROJECT to put these into its model.</source>
      <translation>Mit --into PROJECT kommen sie in dessen Modell.</translation>
    </message>
    <message>
      <source>Give a parameter a value, or a factor its start</source>
      <translation>Einem Parameter einen Wert oder einem Faktor seinen Startwert geben</translation>
    </message>
    <message>
      <source>Give a value that is too low below the target, one that is too high above it, or both.</source>
      <translation>Geben Sie einen zu niedrigen Wert unter dem Sollwert an, einen zu hohen darüber oder beides.</translation>
    </message>
    <message>
      <source>Give either a limit (at least, at most) or a value that it equals.</source>
      <translation>Geben Sie entweder eine Grenze (mindestens, höchstens) oder einen genauen Wert an.</translation>
    </message>
    <message>
      <source>Give every point the same random numbers, for smoother curves</source>
      <translation>Jedem Punkt dieselben Zufallszahlen geben, für glattere Kurven</translation>
    </message>
    <message>
      <source>Give one number, or one for each of the %1 factors, not %2.</source>
      <translation>Geben Sie eine Zahl an oder je eine für jeden der %1 Faktoren, nicht %2.</translation>
    </message>
    <message>
      <source>Give the limit.</source>
      <translation>Geben Sie die Grenze an.</translation>
    </message>
    <message>
      <source>Give the number of one, or a rule to choose by, but not both.</source>
      <translation>Geben Sie eine Nummer oder eine Auswahlregel an, aber nicht beides.</translation>
    </message>
    <message>
      <source>Give this once, with a value.</source>
      <translation>Geben Sie dies einmal an, mit einem Wert.</translation>
    </message>
    <message>
      <source>Go inside</source>
      <translation>Hineingehen</translation>
    </message>
    <message>
      <source>Go on in ever larger rounds until the answer is sure, or the time limit (60 s) is up</source>
      <translation>In immer größeren Runden weitersuchen, bis die Antwort sicher oder das Zeitlimit (60 s) erreicht ist</translation>
    </message>
    <message>
      <source>Go on until sure</source>
      <translation>Suchen, bis es sicher ist</translation>
    </message>
    <message>
      <source>Go on with an interrupted run, on the project as it was when that began</source>
      <translation>Einen unterbrochenen Lauf fortsetzen, mit dem Projekt, wie es bei seinem Beginn war</translation>
    </message>
    <message>
      <source>Go on with the interrupted run in --output, or start one where there is none</source>
      <translation>Den unterbrochenen Lauf in --output wieder aufnehmen oder, falls es keinen gibt, einen beginnen</translation>
    </message>
    <message>
      <source>Go on with the last run in PROJECT, with this much more budget</source>
      <translation>Den letzten Lauf in PROJECT mit so viel zusätzlichem Budget fortsetzen</translation>
    </message>
    <message>
      <source>Go to the next event (.)</source>
      <translation>Zum nächsten Ereignis (.)</translation>
    </message>
    <message>
      <source>Go up a level</source>
      <translation>Eine Ebene höher</translation>
    </message>
    <message>
      <source>Go up to this level (U)</source>
      <translation>Zu dieser Ebene aufsteigen (U)</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Vorgabe</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>Vorgaben</translation>
    </message>
    <message>
      <source>Goals for %1</source>
      <translation>Vorgaben für %1</translation>
    </message>
    <message>
      <source>Goals in order of priority</source>
      <translation>Vorgaben nach Priorität</translation>
    </message>
    <message>
      <source>Goals met: %1 of %2.</source>
      <translation>Erfüllte Vorgaben: %1 von %2.</translation>
    </message>
    <message>
      <source>Goals surely met</source>
      <translation>Sicher erfüllte Vorgaben</translation>
    </message>
    <message>
      <source>Goes into</source>
      <translation>Kommt in</translation>
    </message>
    <message>
      <source>Gradient projection</source>
      <translation>Gradientenprojektion</translation>
    </message>
    <message>
      <source>Greatest value</source>
      <translation>Größter Wert</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Raster</translation>
    </message>
    <message>
      <source>Grid of results</source>
      <translation>Ergebnisraster</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <source>Half the width of the interval, as a share of the mean.</source>
      <translation>Die halbe Breite des Intervalls, als Anteil am Mittelwert.</translation>
    </message>
    <message>
      <source>Hardly anybody waits at %1.</source>
      <translation>Bei %1 wartet kaum jemand.</translation>
    </message>
    <message>
      <source>Headings</source>
      <translation>Überschriften</translation>
    </message>
    <message>
      <source>Help on this page</source>
      <translation>Hilfe zu dieser Seite</translation>
    </message>
    <message>
      <source>Hierarchy</source>
      <translation>Hierarchie</translation>
    </message>
    <message>
      <source>High</source>
      <translation>Hoch</translation>
    </message>
    <message>
      <source>High</source>
      <comment>end of an interval</comment>
      <translation>Oben</translation>
    </message>
    <message>
      <source>High: it does harm within a tenth of its range. Medium: within a quarter. Low: it can move further.</source>
      <translation>Hoch: Schon ein Zehntel seines Bereichs schadet. Mittel: ein Viertel. Gering: Er darf weiter abweichen.</translation>
    </message>
    <message>
      <source>Higher comes first. Empty: 0.</source>
      <translation>Höhere kommen zuerst. Leer: 0.</translation>
    </message>
    <message>
      <source>Highest level</source>
      <translation>Höchster Bestand</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>Histogramm</translation>
    </message>
    <message>
      <source>Holds a process until a condition is true.</source>
      <translation>Hält einen Prozess an, bis eine Bedingung erfüllt ist.</translation>
    </message>
    <message>
      <source>Home</source>
      <translation>Startort</translation>
    </message>
    <message>
      <source>Hour of the day</source>
      <translation>Stunde des Tages</translation>
    </message>
    <message>
      <source>Hours of the week that the log does not cover got the mean of the other days: %1.</source>
      <translation>Stunden der Woche, die das Protokoll nicht abdeckt, erhielten das Mittel der anderen Tage: %1.</translation>
    </message>
    <message>
      <source>How busy each unit is, where work waits, and what it costs.</source>
      <translation>Wie ausgelastet jede Einheit ist, wo Arbeit wartet und was das kostet.</translation>
    </message>
    <message>
      <source>How far all vehicles have driven in the measured time.</source>
      <translation>Wie weit alle Fahrzeuge in der gemessenen Zeit gefahren sind.</translation>
    </message>
    <message>
      <source>How far each factor may move</source>
      <translation>Spielraum jedes Faktors</translation>
    </message>
    <message>
      <source>How far from 'Equals' still counts.</source>
      <translation>Welcher Abstand von „Gleich“ noch zählt.</translation>
    </message>
    <message>
      <source>How far noise typically moves the eigenvalue.</source>
      <translation>Wie weit das Rauschen den Eigenwert typischerweise verschiebt.</translation>
    </message>
    <message>
      <source>How long may it take? (s)</source>
      <translation>Wie lange darf es dauern? (s)</translation>
    </message>
    <message>
      <source>How many (default 30); with --precision, the most (default 10000)</source>
      <translation>Wie viele (Standard: 30); mit --precision die Höchstzahl (Standard: 10000)</translation>
    </message>
    <message>
      <source>How many are done in time</source>
      <translation>Wie viele rechtzeitig fertig sind</translation>
    </message>
    <message>
      <source>How many are still under way at the end. The lead time leaves them out.</source>
      <translation>Wie viele am Ende noch unterwegs sind. Die Durchlaufzeit lässt sie aus.</translation>
    </message>
    <message>
      <source>How many are under way, on average over time.</source>
      <translation>Wie viele unterwegs sind, im zeitlichen Mittel.</translation>
    </message>
    <message>
      <source>How many are waiting, on average over time.</source>
      <translation>Wie viele im zeitlichen Mittel warten.</translation>
    </message>
    <message>
      <source>How many arrive in all. Empty: without end.</source>
      <translation>Wie viele insgesamt ankommen. Leer: unbegrenzt.</translation>
    </message>
    <message>
      <source>How many arrive together. Empty: one.</source>
      <translation>Wie viele gemeinsam ankommen. Leer: einer.</translation>
    </message>
    <message>
      <source>How many can be served at once. Empty: one.</source>
      <translation>Wie viele gleichzeitig bedient werden können. Leer: einer.</translation>
    </message>
    <message>
      <source>How many combinations the design has.</source>
      <translation>Wie viele Kombinationen der Plan hat.</translation>
    </message>
    <message>
      <source>How many gave up or were turned away.</source>
      <translation>Wie viele aufgaben oder abgewiesen wurden.</translation>
    </message>
    <message>
      <source>How many it takes. Empty: without limit.</source>
      <translation>Wie viele entnommen werden. Leer: unbegrenzt.</translation>
    </message>
    <message>
      <source>How many pass in a unit of time.</source>
      <translation>Wie viele je Zeiteinheit durchlaufen.</translation>
    </message>
    <message>
      <source>How many passed in the measured time.</source>
      <translation>Wie viele in der gemessenen Zeit durchliefen.</translation>
    </message>
    <message>
      <source>How many places are in use, on average over time.</source>
      <translation>Wie viele Plätze im zeitlichen Mittel belegt sind.</translation>
    </message>
    <message>
      <source>How many places are on duty and not down, on average over time.</source>
      <translation>Wie viele Plätze im zeitlichen Mittel im Dienst und nicht ausgefallen sind.</translation>
    </message>
    <message>
      <source>How many processes go on as one.</source>
      <translation>Wie viele Prozesse als einer weitergehen.</translation>
    </message>
    <message>
      <source>How many replications one evaluation averages. More give less noise, and fewer evaluations within the budget.</source>
      <translation>Über wie viele Replikationen eine Auswertung mittelt. Mehr bedeuten weniger Rauschen, aber auch weniger Auswertungen im Budget.</translation>
    </message>
    <message>
      <source>How many set-ups took time.</source>
      <translation>Wie viele Rüstvorgänge Zeit gekostet haben.</translation>
    </message>
    <message>
      <source>How many there are. Empty: one.</source>
      <translation>Wie viele es gibt. Leer: eines.</translation>
    </message>
    <message>
      <source>How many times each branch runs, all at once. Empty: once.</source>
      <translation>Wie oft jeder Zweig läuft, alle zugleich. Leer: einmal.</translation>
    </message>
    <message>
      <source>How many to average (default 10)</source>
      <translation>Über wie viele gemittelt wird (Standard: 10)</translation>
    </message>
    <message>
      <source>How many trials the complex holds. It gets at least one more than there are factors.</source>
      <translation>Wie viele Versuche der Komplex enthält. Er erhält mindestens einen mehr, als es Faktoren gibt.</translation>
    </message>
    <message>
      <source>How many values the surface was fitted to.</source>
      <translation>An wie viele Werte die Fläche angepasst wurde.</translation>
    </message>
    <message>
      <source>How many. Empty: one.</source>
      <translation>Wie viele. Leer: einer.</translation>
    </message>
    <message>
      <source>How much it counts beside the others.</source>
      <translation>Wie viel es neben den anderen zählt.</translation>
    </message>
    <message>
      <source>How often each proposed design is simulated before it is judged (M).</source>
      <translation>Wie oft jede vorgeschlagene Variante simuliert wird, bevor sie beurteilt wird (M).</translation>
    </message>
    <message>
      <source>How often such an interval holds the true mean.</source>
      <translation>Wie oft ein solches Intervall den wahren Mittelwert enthält.</translation>
    </message>
    <message>
      <source>How the surface bends along the axis: up where positive, down where negative, flat near zero.</source>
      <translation>Wie sich die Fläche entlang der Achse krümmt: positiv nach oben, negativ nach unten, nahe null kaum.</translation>
    </message>
    <message>
      <source>How to read it</source>
      <translation>So wird gelesen</translation>
    </message>
    <message>
      <source>How to search</source>
      <translation>Wie gesucht wird</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importieren</translation>
    </message>
    <message>
      <source>Import a table</source>
      <translation>Tabelle importieren</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>Importieren…</translation>
    </message>
    <message>
      <source>In '%1' the day or the month may come first. Choose the order of dates.</source>
      <translation>In „%1“ kann der Tag oder der Monat zuerst stehen. Wählen Sie die Reihenfolge im Datum.</translation>
    </message>
    <message>
      <source>In '%1' work piles up (%2), so its figures describe no steady state.</source>
      <translation>In „%1“ staut sich Arbeit (%2), daher beschreiben die Zahlen keinen eingeschwungenen Zustand.</translation>
    </message>
    <message>
      <source>In '%1', '%2' counts as -1 and '%3' as 1.</source>
      <translation>In „%1“ zählt „%2“ als -1 und „%3“ als 1.</translation>
    </message>
    <message>
      <source>In a service, the result for the caller.</source>
      <translation>In einem Dienst das Ergebnis für den Aufrufer.</translation>
    </message>
    <message>
      <source>In all</source>
      <translation>Insgesamt</translation>
    </message>
    <message>
      <source>In branches</source>
      <translation>In Zweigen</translation>
    </message>
    <message>
      <source>In coded units each factor runs from -1 to 1 over the region. Natural units give the formula in the factors' own units.</source>
      <translation>In kodierten Einheiten läuft jeder Faktor in der Region von -1 bis 1. Natürliche Einheiten geben die Formel in den Einheiten der Faktoren an.</translation>
    </message>
    <message>
      <source>In each hour, serve</source>
      <translation>In jeder Stunde bedienen</translation>
    </message>
    <message>
      <source>In maintenance</source>
      <translation>In Wartung</translation>
    </message>
    <message>
      <source>In order of</source>
      <translation>Geordnet nach</translation>
    </message>
    <message>
      <source>In place of '%1'</source>
      <translation>Anstelle von „%1“</translation>
    </message>
    <message>
      <source>In place of the project's name</source>
      <translation>Anstelle des Projektnamens</translation>
    </message>
    <message>
      <source>In the column '%1': %2</source>
      <translation>In der Spalte „%1“: %2</translation>
    </message>
    <message>
      <source>In the confirmation the start was better. Keep it, or search on with more budget.</source>
      <translation>Bei der Bestätigung war der Start besser. Behalten Sie ihn, oder suchen Sie mit mehr Budget weiter.</translation>
    </message>
    <message>
      <source>In the table's unit of distance, worked out for each load. Empty: 1.</source>
      <translation>In der Längeneinheit der Tabelle, für jede Ladung neu berechnet. Leer: 1.</translation>
    </message>
    <message>
      <source>In use</source>
      <translation>Belegt</translation>
    </message>
    <message>
      <source>In use at %1</source>
      <translation>Belegung von %1</translation>
    </message>
    <message>
      <source>Independent</source>
      <translation>Unabhängig</translation>
    </message>
    <message>
      <source>Infeasible</source>
      <translation>Unzulässig</translation>
    </message>
    <message>
      <source>Infeasible side</source>
      <translation>Unzulässige Seite</translation>
    </message>
    <message>
      <source>Infeasible, as fitted</source>
      <translation>Unzulässig laut Anpassung</translation>
    </message>
    <message>
      <source>Influence</source>
      <translation>Einfluss</translation>
    </message>
    <message>
      <source>Initial</source>
      <translation>Anfangswert</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Eingaben</translation>
    </message>
    <message>
      <source>Insert</source>
      <translation>Einsetzen</translation>
    </message>
    <message>
      <source>Inside %1</source>
      <translation>Aufbau von %1</translation>
    </message>
    <message>
      <source>Inspector</source>
      <translation>Eigenschaften</translation>
    </message>
    <message>
      <source>Integer</source>
      <translation>Ganzzahl</translation>
    </message>
    <message>
      <source>Interactions</source>
      <translation>Wechselwirkungen</translation>
    </message>
    <message>
      <source>Interrupted</source>
      <translation>Unterbrochen</translation>
    </message>
    <message>
      <source>Interrupted runs</source>
      <translation>Unterbrochene Läufe</translation>
    </message>
    <message>
      <source>Interval: %1 to %2</source>
      <translation>Intervall: %1 bis %2</translation>
    </message>
    <message>
      <source>It can do all that you can do on this computer. Run it only if you trust where the project came from.</source>
      <translation>Es kann alles tun, was Sie auf diesem Rechner tun können. Führen Sie es nur aus, wenn Sie der Herkunft des Projekts vertrauen.</translation>
    </message>
    <message>
      <source>It explains %1% of the variation.</source>
      <translation>Sie erklärt %1 % der Streuung.</translation>
    </message>
    <message>
      <source>It has the seed %1.</source>
      <translation>Er hat den Seed %1.</translation>
    </message>
    <message>
      <source>It is a plane: it shows a direction, but no optimum.</source>
      <translation>Sie ist eine Ebene: Sie zeigt eine Richtung, aber kein Optimum.</translation>
    </message>
    <message>
      <source>It is not yet sure that '%1' keeps up with the work.</source>
      <translation>Es ist noch nicht sicher, dass „%1“ die Arbeit bewältigt.</translation>
    </message>
    <message>
      <source>It is not yet sure that the settings found keep up with the work.</source>
      <translation>Es ist noch nicht sicher, dass die gefundenen Einstellungen die Arbeit bewältigen.</translation>
    </message>
    <message>
      <source>It is not yet sure that the settings found meet the constraints.</source>
      <translation>Es ist noch nicht sicher, dass die gefundenen Einstellungen die Nebenbedingungen erfüllen.</translation>
    </message>
    <message>
      <source>It is undecided whether '%1' meets the constraints.</source>
      <translation>Ob „%1“ die Nebenbedingungen erfüllt, ist offen.</translation>
    </message>
    <message>
      <source>It is undecided whether '%1' meets the constraints: %2.</source>
      <translation>Ob „%1“ die Nebenbedingungen erfüllt, ist offen: %2.</translation>
    </message>
    <message>
      <source>It is undecided whether the settings found are better than the start.</source>
      <translation>Ob die gefundenen Einstellungen besser sind als der Start, ist offen.</translation>
    </message>
    <message>
      <source>It rests on too few designs to check it.</source>
      <translation>Sie beruht auf zu wenigen Varianten, um sie zu prüfen.</translation>
    </message>
    <message>
      <source>It starts with no shell, in the project's folder.</source>
      <translation>Es startet ohne Shell im Ordner des Projekts.</translation>
    </message>
    <message>
      <source>It was planned with other settings.</source>
      <translation>Er wurde mit anderen Einstellungen geplant.</translation>
    </message>
    <message>
      <source>It works: %1</source>
      <translation>Es funktioniert: %1</translation>
    </message>
    <message>
      <source>Items</source>
      <translation>Stücke</translation>
    </message>
    <message>
      <source>Items close up behind one that stands. Otherwise the whole belt stands with it.</source>
      <translation>Teile schließen hinter einem stehenden auf. Sonst steht das ganze Band mit ihm.</translation>
    </message>
    <message>
      <source>Its description, its diagrams, what is measured, and its inputs.</source>
      <translation>Seine Beschreibung, seine Diagramme, was gemessen wird, und seine Eingaben.</translation>
    </message>
    <message>
      <source>Its end is its start.</source>
      <translation>Sein Ende ist sein Anfang.</translation>
    </message>
    <message>
      <source>Its intervals are too narrow: rely on the confirmation, not on the surface.</source>
      <translation>Ihre Intervalle sind zu eng: Verlassen Sie sich auf die Bestätigung, nicht auf die Fläche.</translation>
    </message>
    <message>
      <source>Its words are numbered differently in %1. Give those the same order, with the words that they share first; or say in one cell which is meant, as in %2.</source>
      <translation>Ihre Wörter sind in %1 verschieden nummeriert. Geben Sie diesen dieselbe Reihenfolge, mit den gemeinsamen Wörtern zuerst, oder sagen Sie in einer Zelle, was gemeint ist, wie in %2.</translation>
    </message>
    <message>
      <source>Jobs</source>
      <translation>Aufträge</translation>
    </message>
    <message>
      <source>Join</source>
      <translation>Treffpunkt</translation>
    </message>
    <message>
      <source>Join date and time</source>
      <translation>Datum und Uhrzeit verbinden</translation>
    </message>
    <message>
      <source>Join two comparisons with 'and'.</source>
      <translation>Verbinden Sie zwei Vergleiche mit „and“.</translation>
    </message>
    <message>
      <source>Joining date and time changed nothing: no column of times lies beside one of dates.</source>
      <translation>Datum und Uhrzeit zu verbinden hat nichts geändert: Keine Spalte mit Uhrzeiten liegt neben einer mit Daten.</translation>
    </message>
    <message>
      <source>Judge by</source>
      <translation>Beurteilen nach</translation>
    </message>
    <message>
      <source>Keep as a scenario</source>
      <translation>Als Szenario behalten</translation>
    </message>
    <message>
      <source>Keep close to the recommendation: %1.</source>
      <translation>Bleiben Sie nah an der Empfehlung: %1.</translation>
    </message>
    <message>
      <source>Keep rows of totals</source>
      <translation>Summenzeilen behalten</translation>
    </message>
    <message>
      <source>Keep that program's output here (default: beside --output, else in your cache)</source>
      <translation>Die Ausgabe dieses Programms hier ablegen (Standard: neben --output, sonst in Ihrem Cache)</translation>
    </message>
    <message>
      <source>Keep the run in this file</source>
      <translation>Den Lauf in dieser Datei speichern</translation>
    </message>
    <message>
      <source>Keep the starting settings: nothing better was found.</source>
      <translation>Behalten Sie die Starteinstellungen: Es fand sich nichts Besseres.</translation>
    </message>
    <message>
      <source>Keeps the limits</source>
      <translation>Hält die Grenzen ein</translation>
    </message>
    <message>
      <source>Keeps these settings in the project, to compare with others or to look at in Operations.</source>
      <translation>Behält diese Einstellungen im Projekt, um sie mit anderen zu vergleichen oder unter Betrieb anzusehen.</translation>
    </message>
    <message>
      <source>Kept as a scenario</source>
      <translation>Ist ein Szenario</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Kind of model</source>
      <translation>Art des Modells</translation>
    </message>
    <message>
      <source>Kind of work</source>
      <translation>Art der Arbeit</translation>
    </message>
    <message>
      <source>Kriging</source>
      <translation>Kriging</translation>
    </message>
    <message>
      <source>Label</source>
      <translation>Bezeichnung</translation>
    </message>
    <message>
      <source>Lack of fit</source>
      <translation>Anpassungsmangel</translation>
    </message>
    <message>
      <source>Lack of fit cannot be tested: that needs repeats at one point, and more points than terms.</source>
      <translation>Der Anpassungsmangel ist nicht prüfbar: Dazu braucht es Wiederholungen an einem Punkt und mehr Punkte als Terme.</translation>
    </message>
    <message>
      <source>Lack of fit cannot be tested: the designs ran on common random numbers, and the test needs independent ones. The surface's errors and p-values are rough for the same reason.</source>
      <translation>Der Anpassungsmangel ist nicht prüfbar: Die Varianten liefen auf gemeinsamen Zufallszahlen, der Test braucht aber unabhängige. Aus demselben Grund sind Fehler und p-Werte der Fläche nur grob.</translation>
    </message>
    <message>
      <source>Lack of fit, p</source>
      <translation>Anpassungsmangel, p</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Sprache</translation>
    </message>
    <message>
      <source>Largest gap</source>
      <translation>Größte Abweichung</translation>
    </message>
    <message>
      <source>Last at</source>
      <translation>Letzte um</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Später</translation>
    </message>
    <message>
      <source>Latest step</source>
      <translation>Neuester Schritt</translation>
    </message>
    <message>
      <source>Latin hypercube</source>
      <translation>Latin Hypercube</translation>
    </message>
    <message>
      <source>Lay out</source>
      <translation>Anordnen</translation>
    </message>
    <message>
      <source>Lay out automatically</source>
      <translation>Automatisch anordnen</translation>
    </message>
    <message>
      <source>Lead time</source>
      <translation>Durchlaufzeit</translation>
    </message>
    <message>
      <source>Lead times</source>
      <translation>Durchlaufzeiten</translation>
    </message>
    <message>
      <source>Lead times of</source>
      <translation>Durchlaufzeiten von</translation>
    </message>
    <message>
      <source>Lead times of %1</source>
      <translation>Durchlaufzeiten von %1</translation>
    </message>
    <message>
      <source>Learn from a log</source>
      <translation>Aus einem Protokoll lernen</translation>
    </message>
    <message>
      <source>Learn the arrival rates and the durations from a log with time stamps</source>
      <translation>Ankunftsraten und Dauern aus einem Protokoll mit Zeitstempeln lernen</translation>
    </message>
    <message>
      <source>Learned</source>
      <translation>Gelernt</translation>
    </message>
    <message>
      <source>Least improvement</source>
      <translation>Mindestverbesserung</translation>
    </message>
    <message>
      <source>Least move</source>
      <translation>Mindestbewegung</translation>
    </message>
    <message>
      <source>Least value</source>
      <translation>Kleinster Wert</translation>
    </message>
    <message>
      <source>Leave out rows with an empty cell, in place of refusing them</source>
      <translation>Zeilen mit einer leeren Zelle weglassen, statt sie abzulehnen</translation>
    </message>
    <message>
      <source>Leave out rows with gaps</source>
      <translation>Zeilen mit Lücken weglassen</translation>
    </message>
    <message>
      <source>Leave out the events before this time</source>
      <translation>Die Ereignisse vor dieser Zeit weglassen</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Length of the item</source>
      <translation>Länge des Stücks</translation>
    </message>
    <message>
      <source>Length per unit of time. Empty: 1.</source>
      <translation>Länge je Zeiteinheit. Leer: 1.</translation>
    </message>
    <message>
      <source>Let a command model start its program</source>
      <translation>Einem Modell der Art command erlauben, sein Programm zu starten</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Bestand</translation>
    </message>
    <message>
      <source>Level %1</source>
      <translation>Bestand %1</translation>
    </message>
    <message>
      <source>Level of %1</source>
      <translation>Bestand von %1</translation>
    </message>
    <message>
      <source>Level point</source>
      <translation>Stationärer Punkt</translation>
    </message>
    <message>
      <source>Level point: %1. Predicted there: %2.</source>
      <translation>Stationärer Punkt: %1. Vorhersage dort: %2.</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Hell</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Grenze</translation>
    </message>
    <message>
      <source>Limit on the mean: %1</source>
      <translation>Grenze für das Mittel: %1</translation>
    </message>
    <message>
      <source>Limits on expected values.</source>
      <translation>Grenzen für Erwartungswerte.</translation>
    </message>
    <message>
      <source>Limits on the expected value of a response.</source>
      <translation>Grenzen für den Erwartungswert einer Zielgröße.</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <source>Line %1</source>
      <translation>Zeile %1</translation>
    </message>
    <message>
      <source>Line search</source>
      <translation>Liniensuche</translation>
    </message>
    <message>
      <source>Linear terms</source>
      <translation>Lineare Terme</translation>
    </message>
    <message>
      <source>Lines above the table were left out: %1, from '%2'.</source>
      <translation>Zeilen über der Tabelle wurden weggelassen: %1, ab „%2“.</translation>
    </message>
    <message>
      <source>Lines are means over %1 replications, and bands their 95% intervals. A single replication can be much worse.</source>
      <translation>Linien sind Mittel über %1 Replikationen, Bänder ihre 95-%-Intervalle. Eine einzelne Replikation kann viel schlechter sein.</translation>
    </message>
    <message>
      <source>Lines are means over all periods of %1 replications, and bands their 95% intervals. A single period can be much worse.</source>
      <translation>Linien sind Mittel über alle Perioden von %1 Replikationen, Bänder ihre 95-%-Intervalle. Eine einzelne Periode kann viel schlechter sein.</translation>
    </message>
    <message>
      <source>Lines with too few cells were read as ending in empty ones: %1, from '%2'.</source>
      <translation>Zeilen mit zu wenigen Zellen wurden mit leeren aufgefüllt: %1, ab „%2“.</translation>
    </message>
    <message>
      <source>List</source>
      <translation>Liste</translation>
    </message>
    <message>
      <source>List every problem of a project, and where it is</source>
      <translation>Alle Probleme eines Projekts mit ihrer Fundstelle auflisten</translation>
    </message>
    <message>
      <source>List the events of one replication of a process chain, as CSV</source>
      <translation>Die Ereignisse einer Replikation einer Prozesskette als CSV auflisten</translation>
    </message>
    <message>
      <source>Loading time</source>
      <translation>Ladezeit</translation>
    </message>
    <message>
      <source>Lognormal: work with rare long cases</source>
      <translation>Lognormal: Arbeit mit seltenen langen Fällen</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <source>Long run</source>
      <translation>Langer Lauf</translation>
    </message>
    <message>
      <source>Longer times (%)</source>
      <translation>Längere Zeiten (%)</translation>
    </message>
    <message>
      <source>Longest lead time</source>
      <translation>Max. Durchlaufzeit</translation>
    </message>
    <message>
      <source>Longest queue</source>
      <translation>Längste Schlange</translation>
    </message>
    <message>
      <source>Longest wait</source>
      <translation>Max. Wartezeit</translation>
    </message>
    <message>
      <source>Loss against the start</source>
      <translation>Verlust gegenüber dem Start</translation>
    </message>
    <message>
      <source>Lost</source>
      <translation>Verloren</translation>
    </message>
    <message>
      <source>Low</source>
      <translation>Gering</translation>
    </message>
    <message>
      <source>Low</source>
      <comment>end of an interval</comment>
      <translation>Unten</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Minimum</translation>
    </message>
    <message>
      <source>Lowest level</source>
      <translation>Tiefster Bestand</translation>
    </message>
    <message>
      <source>Machines or workers, with a queue before them.</source>
      <translation>Maschinen oder Personal mit einer Warteschlange davor.</translation>
    </message>
    <message>
      <source>Maintenance</source>
      <translation>Wartung</translation>
    </message>
    <message>
      <source>Maintenance waits for the work under way.</source>
      <translation>Die Wartung beginnt erst nach der laufenden Arbeit.</translation>
    </message>
    <message>
      <source>Maintenances</source>
      <translation>Wartungen</translation>
    </message>
    <message>
      <source>Make a factor</source>
      <translation>Faktor anlegen</translation>
    </message>
    <message>
      <source>Make a response</source>
      <translation>Zielgröße anlegen</translation>
    </message>
    <message>
      <source>Make this a factor</source>
      <translation>Zum Faktor machen</translation>
    </message>
    <message>
      <source>Make this a response</source>
      <translation>Zur Zielgröße machen</translation>
    </message>
    <message>
      <source>Make this a response: %1</source>
      <translation>Zur Zielgröße machen: %1</translation>
    </message>
    <message>
      <source>Makes a roster that the search fills in, with a service level for each hour.</source>
      <translation>Legt einen Dienstplan an, den die Suche ausfüllt, mit einem Servicegrad für jede Stunde.</translation>
    </message>
    <message>
      <source>Makes it so many factors, read as name[1], name[2] and so on. Bounds and start may then be lists.</source>
      <translation>Macht daraus so viele Faktoren, gelesen als name[1], name[2] usw. Grenzen und Start dürfen dann Listen sein.</translation>
    </message>
    <message>
      <source>Makes it so many responses, name[1], name[2] and so on. In the value, i is the number of each.</source>
      <translation>Macht daraus so viele Zielgrößen, name[1], name[2] usw. Im Wert ist i die jeweilige Nummer.</translation>
    </message>
    <message>
      <source>Makes it so many units, Name[1], Name[2] and so on, each with a queue of its own. In its fields, 'copy' is the number of each.</source>
      <translation>Macht daraus so viele Einheiten, Name[1], Name[2] usw., jede mit eigener Warteschlange. In den Feldern ist „copy“ die jeweilige Nummer.</translation>
    </message>
    <message>
      <source>Makes the cost of the whole model a response, and the objective.</source>
      <translation>Macht die Kosten des ganzen Modells zur Zielgröße und zum Ziel.</translation>
    </message>
    <message>
      <source>Makes these the factors' starting values, for the next simulation or search.</source>
      <translation>Macht diese Einstellungen zu den Startwerten der Faktoren für die nächste Simulation oder Suche.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <source>Maximize</source>
      <translation>Maximieren</translation>
    </message>
    <message>
      <source>Maximize %1</source>
      <translation>%1 maximieren</translation>
    </message>
    <message>
      <source>Maximize a utility</source>
      <translation>Einen Nutzen maximieren</translation>
    </message>
    <message>
      <source>Maximize one response</source>
      <translation>Eine Zielgröße maximieren</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>Maximum</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Mittelwert</translation>
    </message>
    <message>
      <source>Mean of the replications</source>
      <translation>Mittel der Replikationen</translation>
    </message>
    <message>
      <source>Mean over all, also those who skip the step</source>
      <translation>Mittel über alle, auch ohne diesen Schritt</translation>
    </message>
    <message>
      <source>Mean square</source>
      <translation>Mittl. Quadrat</translation>
    </message>
    <message>
      <source>Mean time</source>
      <translation>Mittlere Zeit</translation>
    </message>
    <message>
      <source>Mean value</source>
      <translation>Mittelwert</translation>
    </message>
    <message>
      <source>Mean, with 95% interval</source>
      <translation>Mittelwert mit 95%-Intervall</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Kennzahl</translation>
    </message>
    <message>
      <source>Measure by</source>
      <translation>Messen nach</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <source>Measured time</source>
      <translation>Gemessene Zeit</translation>
    </message>
    <message>
      <source>Measured values</source>
      <translation>Messwerte</translation>
    </message>
    <message>
      <source>Measures</source>
      <translation>Kennzahlen</translation>
    </message>
    <message>
      <source>Measures for a stretch of time belong in responses.</source>
      <translation>Kennzahlen für einen Zeitraum gehören in Zielgrößen.</translation>
    </message>
    <message>
      <source>Measures the slope of each response with few runs, and follows the objective's slope along the constraints. For many factors, constraints and goals, from a good start.</source>
      <translation>Misst mit wenigen Versuchen die Steigung jeder Zielgröße und folgt der des Ziels entlang der Nebenbedingungen. Für viele Faktoren, Nebenbedingungen und Vorgaben, bei gutem Start.</translation>
    </message>
    <message>
      <source>Medium</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>Mitglieder</translation>
    </message>
    <message>
      <source>Mend the problems below, and this page shows how the model works over time.</source>
      <translation>Beheben Sie die Probleme unten, dann zeigt diese Seite, wie das Modell über die Zeit arbeitet.</translation>
    </message>
    <message>
      <source>Met</source>
      <translation>Erfüllt</translation>
    </message>
    <message>
      <source>Met in a single replication</source>
      <translation>In einer einzigen Replikation erfüllt</translation>
    </message>
    <message>
      <source>Met within the noise</source>
      <translation>Im Rahmen des Rauschens erfüllt</translation>
    </message>
    <message>
      <source>Met, %1</source>
      <translation>Erfüllt, %1</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <source>Minimize</source>
      <translation>Minimieren</translation>
    </message>
    <message>
      <source>Minimize %1</source>
      <translation>%1 minimieren</translation>
    </message>
    <message>
      <source>Minimize one response</source>
      <translation>Eine Zielgröße minimieren</translation>
    </message>
    <message>
      <source>Minimize the cost per hour</source>
      <translation>Kosten je Stunde minimieren</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>Minimum</translation>
    </message>
    <message>
      <source>Missed</source>
      <translation>Verfehlt</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Module</source>
      <translation>Modul</translation>
    </message>
    <message>
      <source>Moments without dates that go back are of one-day, or of days in-order</source>
      <translation>Zeitpunkte ohne Datum, die zurückspringen, sind von einem Tag (one-day) oder von Tagen der Reihe nach (in-order)</translation>
    </message>
    <message>
      <source>Mon</source>
      <translation>Mo</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Monat zuerst</translation>
    </message>
    <message>
      <source>More demand (%)</source>
      <translation>Mehr Nachfrage (%)</translation>
    </message>
    <message>
      <source>More for this value</source>
      <translation>Mehr zu diesem Wert</translation>
    </message>
    <message>
      <source>More of them give a smoother curve.</source>
      <translation>Mehr davon ergeben eine glattere Kurve.</translation>
    </message>
    <message>
      <source>More time may settle it.</source>
      <translation>Mehr Zeit kann es klären.</translation>
    </message>
    <message>
      <source>Most events</source>
      <translation>Max. Ereignisse</translation>
    </message>
    <message>
      <source>Most times between arrivals span a night or other closed hours, and were kept. A timetable may describe these arrivals better.</source>
      <translation>Die meisten Zwischenankunftszeiten reichen über eine Nacht oder andere Schließzeiten und wurden behalten. Ein Fahrplan beschreibt diese Ankünfte vielleicht besser.</translation>
    </message>
    <message>
      <source>Most under way</source>
      <translation>Höchstens unterwegs</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Verschieben</translation>
    </message>
    <message>
      <source>Move limit</source>
      <translation>Schrittgrenze</translation>
    </message>
    <message>
      <source>Move the factors, and see what the surface predicts.</source>
      <translation>Bewegen Sie die Faktoren, und sehen Sie, was die Fläche vorhersagt.</translation>
    </message>
    <message>
      <source>Move, copy or delete them together.</source>
      <translation>Sie lassen sich gemeinsam verschieben, kopieren oder löschen.</translation>
    </message>
    <message>
      <source>Moves a cloud of trials away from its worst one, and then fits quadratic surfaces to finish. Needs few runs, and takes constraints and goals.</source>
      <translation>Bewegt eine Wolke von Versuchen von ihrem schlechtesten weg und passt zum Abschluss quadratische Flächen an. Braucht wenige Versuche und beachtet Nebenbedingungen und Vorgaben.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Name a file that ends in one of: %1.</source>
      <translation>Nennen Sie eine Datei mit einer dieser Endungen: %1.</translation>
    </message>
    <message>
      <source>Named under the title</source>
      <translation>Wird unter dem Titel genannt</translation>
    </message>
    <message>
      <source>Names for units outside that this type uses.</source>
      <translation>Namen für äußere Einheiten, die dieser Typ nutzt.</translation>
    </message>
    <message>
      <source>Narrowly breaks the limit on %1</source>
      <translation>Verletzt knapp die Grenze für %1</translation>
    </message>
    <message>
      <source>Narrowly met, %1</source>
      <translation>Knapp erfüllt, %1</translation>
    </message>
    <message>
      <source>Narrowly missed, %1</source>
      <translation>Knapp verfehlt, %1</translation>
    </message>
    <message>
      <source>Natural units</source>
      <translation>Natürliche Einheiten</translation>
    </message>
    <message>
      <source>Near the limit on %1</source>
      <translation>Nahe an der Grenze für %1</translation>
    </message>
    <message>
      <source>Near the line the noise is normal, as the tests assume. A point beyond 3 is an outlier.</source>
      <translation>Nahe der Geraden ist das Rauschen normalverteilt, wie die Tests annehmen. Ein Punkt jenseits von 3 ist ein Ausreißer.</translation>
    </message>
    <message>
      <source>Nearest level point</source>
      <translation>Nächster stationärer Punkt</translation>
    </message>
    <message>
      <source>Nearest point of the ridge</source>
      <translation>Nächster Punkt des Grats</translation>
    </message>
    <message>
      <source>Nearest point of the ridge: %1. Predicted there: %2.</source>
      <translation>Nächster Punkt des Grats: %1. Vorhersage dort: %2.</translation>
    </message>
    <message>
      <source>Never released</source>
      <translation>Nie freigegeben</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Neu</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Neues Projekt</translation>
    </message>
    <message>
      <source>New unit type</source>
      <translation>Neuer Einheitentyp</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Weiter</translation>
    </message>
    <message>
      <source>Next step</source>
      <translation>Nächster Schritt</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <source>No arrival comes after this time. Empty: without end.</source>
      <translation>Nach dieser Zeit kommt niemand mehr an. Leer: ohne Ende.</translation>
    </message>
    <message>
      <source>No blocks</source>
      <translation>Keine Blöcke</translation>
    </message>
    <message>
      <source>No column</source>
      <translation>Keine Spalte</translation>
    </message>
    <message>
      <source>No column holds numbers, dates or times. The columns are: %1.</source>
      <translation>Keine Spalte enthält Zahlen, Datum oder Uhrzeit. Die Spalten sind: %1.</translation>
    </message>
    <message>
      <source>No column is named like a factor, so the table spans no grid.</source>
      <translation>Keine Spalte heißt wie ein Faktor, daher spannt die Tabelle kein Raster auf.</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Keine Daten</translation>
    </message>
    <message>
      <source>No element takes '%1' yet. Name one with --put.</source>
      <translation>Noch übernimmt kein Element „%1“. Nennen Sie eines mit --put.</translation>
    </message>
    <message>
      <source>No headings</source>
      <translation>Keine</translation>
    </message>
    <message>
      <source>No optimum can be named yet: noise could explain the curvature.</source>
      <translation>Noch lässt sich kein Optimum nennen: Rauschen könnte die Krümmung erklären.</translation>
    </message>
    <message>
      <source>No optimum can be named: %1 add up to a constant. Leave one of them out.</source>
      <translation>Kein Optimum lässt sich nennen: %1 ergeben zusammen eine Konstante. Lassen Sie einen davon weg.</translation>
    </message>
    <message>
      <source>No optimum can be named: the runs cannot tell all terms apart.</source>
      <translation>Ein Optimum lässt sich nicht nennen: Die Versuche trennen nicht alle Terme.</translation>
    </message>
    <message>
      <source>No problems.</source>
      <translation>Keine Probleme.</translation>
    </message>
    <message>
      <source>No process can get to '%1'.</source>
      <translation>Kein Prozess kann „%1“ erreichen.</translation>
    </message>
    <message>
      <source>No process that takes time gets to a sink, so there are no lead times.</source>
      <translation>Kein Prozess, der Zeit braucht, erreicht eine Senke, daher gibt es keine Durchlaufzeiten.</translation>
    </message>
    <message>
      <source>No random draw is allowed here.</source>
      <translation>Hier sind keine Zufallszahlen erlaubt.</translation>
    </message>
    <message>
      <source>No row has '%1' in the column '%2'. It has: %3.</source>
      <translation>Keine Zeile hat „%1“ in der Spalte „%2“. Sie enthält: %3.</translation>
    </message>
    <message>
      <source>No server holds the flow back. The busiest, %1, is in use %2 of the time.</source>
      <translation>Kein Server hält den Fluss auf. Der am stärksten ausgelastete, %1, ist %2 der Zeit belegt.</translation>
    </message>
    <message>
      <source>No source counts as demand, so only the times were varied.</source>
      <translation>Keine Quelle zählt als Nachfrage, daher wurden nur die Zeiten verändert.</translation>
    </message>
    <message>
      <source>No source takes those rates yet. Name one with --source.</source>
      <translation>Noch übernimmt keine Quelle diese Raten. Nennen Sie eine mit --source.</translation>
    </message>
    <message>
      <source>No work piles up</source>
      <translation>Keine Arbeit staut sich</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keiner</translation>
    </message>
    <message>
      <source>None gets to the end.</source>
      <translation>Keiner erreicht das Ende.</translation>
    </message>
    <message>
      <source>None of that room is 95% sure.</source>
      <translation>Nichts von diesem Spielraum ist zu 95 % sicher.</translation>
    </message>
    <message>
      <source>None of them is beaten in every objective, so the choice is yours. The figures here are for the chosen one.</source>
      <translation>Keine wird in allen Zielen übertroffen, die Wahl liegt also bei Ihnen. Die Zahlen hier gelten für die gewählte.</translation>
    </message>
    <message>
      <source>Normal plot of replications</source>
      <translation>Normalverteilungsplot der Replikationen</translation>
    </message>
    <message>
      <source>Normal plot of residuals</source>
      <translation>Normalverteilungsplot der Residuen</translation>
    </message>
    <message>
      <source>Normal quantile</source>
      <translation>Normalquantil</translation>
    </message>
    <message>
      <source>Normal: symmetric, and may be negative</source>
      <translation>Normal: symmetrisch, kann negativ sein</translation>
    </message>
    <message>
      <source>Not all cells of '%1' are dates.</source>
      <translation>Nicht alle Zellen von „%1“ sind Daten.</translation>
    </message>
    <message>
      <source>Not beaten</source>
      <translation>Nicht übertroffen</translation>
    </message>
    <message>
      <source>Not confirmed</source>
      <translation>Nicht bestätigt</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Unbekannt</translation>
    </message>
    <message>
      <source>Not met</source>
      <translation>Nicht erfüllt</translation>
    </message>
    <message>
      <source>Not met in a single replication</source>
      <translation>In einer einzigen Replikation nicht erfüllt</translation>
    </message>
    <message>
      <source>Not met, %1</source>
      <translation>Nicht erfüllt, %1</translation>
    </message>
    <message>
      <source>Not surely met</source>
      <translation>Nicht sicher erfüllt</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Notiz</translation>
    </message>
    <message>
      <source>Note: %1</source>
      <translation>Hinweis: %1</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notizen</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Nichts</translation>
    </message>
    <message>
      <source>Nothing can be taken from '%1'. It must be a wait, or a call that can wait.</source>
      <translation>Aus „%1“ lässt sich nichts entnehmen. Es muss ein Warten sein oder ein Aufruf, der warten kann.</translation>
    </message>
    <message>
      <source>Nothing has run yet. Press Run, and watch the search here.</source>
      <translation>Es gibt noch keinen Lauf. Drücken Sie „Starten“, und verfolgen Sie hier die Suche.</translation>
    </message>
    <message>
      <source>Nothing has run yet. Press Run, then check here whether to believe the search.</source>
      <translation>Es gibt noch keinen Lauf. Drücken Sie „Starten“, und prüfen Sie dann hier, ob der Suche zu trauen ist.</translation>
    </message>
    <message>
      <source>Nothing in this chain gathers a batch or takes processes along, so there is none to split.</source>
      <translation>Nichts in dieser Kette bündelt ein Los oder nimmt Prozesse mit; es gibt also nichts aufzulösen.</translation>
    </message>
    <message>
      <source>Nothing reads from it.</source>
      <translation>Niemand liest daraus.</translation>
    </message>
    <message>
      <source>Nothing was pasted. Line %1, cell %2: %3</source>
      <translation>Nichts wurde eingefügt. Zeile %1, Zelle %2: %3</translation>
    </message>
    <message>
      <source>Number in</source>
      <translation>Nummer in</translation>
    </message>
    <message>
      <source>Number in use</source>
      <translation>Anzahl belegt</translation>
    </message>
    <message>
      <source>Number waiting</source>
      <translation>Wartende</translation>
    </message>
    <message>
      <source>Numbers servers that differ, so that a call can name one or choose among them.</source>
      <translation>Nummeriert verschiedene Server, damit ein Aufruf einen nennen oder unter ihnen wählen kann.</translation>
    </message>
    <message>
      <source>OPTIONS</source>
      <translation>OPTIONEN</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <source>Observation %1</source>
      <translation>Beobachtung %1</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Beobachtungen</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Beobachtet</translation>
    </message>
    <message>
      <source>Observed %1, fitted %2</source>
      <translation>Beobachtet %1, angepasst %2</translation>
    </message>
    <message>
      <source>Observed against predicted</source>
      <translation>Beobachtung über Vorhersage</translation>
    </message>
    <message>
      <source>Observed means</source>
      <translation>Beobachtete Mittelwerte</translation>
    </message>
    <message>
      <source>Observed values</source>
      <translation>Beobachtete Werte</translation>
    </message>
    <message>
      <source>Observed: %1</source>
      <translation>Beobachtet: %1</translation>
    </message>
    <message>
      <source>Of a group or of copies, the number of the one that is called.</source>
      <translation>Bei einer Gruppe oder bei Kopien die Nummer der aufgerufenen Einheit.</translation>
    </message>
    <message>
      <source>Of a group or of copies: the first that is free, in one queue for all; the one with the fewest present; any; or each in turn.</source>
      <translation>Bei einer Gruppe oder bei Kopien: die erste freie, mit einer Schlange für alle; die mit den wenigsten Anwesenden; eine zufällige; oder jede reihum.</translation>
    </message>
    <message>
      <source>Of each scenario (default 30)</source>
      <translation>Je Szenario (Standard: 30)</translation>
    </message>
    <message>
      <source>Of each scenario. More of them narrow the intervals.</source>
      <translation>Je Szenario. Mehr davon machen die Intervalle schmaler.</translation>
    </message>
    <message>
      <source>Off duty</source>
      <translation>Außer Dienst</translation>
    </message>
    <message>
      <source>On %1, or waiting for it</source>
      <translation>Auf %1 oder davor</translation>
    </message>
    <message>
      <source>On duty at most</source>
      <translation>Im Dienst höchstens</translation>
    </message>
    <message>
      <source>On duty today</source>
      <translation>Im Dienst bisher</translation>
    </message>
    <message>
      <source>On timeout</source>
      <translation>Bei Abbruch</translation>
    </message>
    <message>
      <source>Once that is mended, the same command with --resume goes on from the journal.</source>
      <translation>Ist das behoben, macht derselbe Befehl mit --resume anhand des Journals weiter.</translation>
    </message>
    <message>
      <source>One column</source>
      <translation>Eine Spalte</translation>
    </message>
    <message>
      <source>One day</source>
      <translation>Ein Tag</translation>
    </message>
    <message>
      <source>One design was simulated. Nothing was optimized.</source>
      <translation>Eine Variante wurde simuliert. Es wurde nichts optimiert.</translation>
    </message>
    <message>
      <source>One factor moves at a time. "About as good" means that %1 gets worse by at most %2, and that no constraint breaks.</source>
      <translation>Es ändert sich jeweils ein Faktor. „Etwa gleich gut“ heißt, dass sich %1 um höchstens %2 verschlechtert und keine Nebenbedingung verletzt wird.</translation>
    </message>
    <message>
      <source>One factor moves at a time. "About as good" means that no part of the objective gets worse by more than its uncertainty or 1%, and that no constraint breaks.</source>
      <translation>Es ändert sich jeweils ein Faktor. „Etwa gleich gut“ heißt, dass sich kein Teil des Ziels um mehr als seine Unsicherheit oder 1 % verschlechtert und keine Nebenbedingung verletzt wird.</translation>
    </message>
    <message>
      <source>One measure of the model belongs here, such as a queue, or 'within' or 'percentile' of one.</source>
      <translation>Hierher gehört eine Kennzahl des Modells, etwa eine Warteschlange, oder „within“ oder „percentile“ einer Kennzahl.</translation>
    </message>
    <message>
      <source>One of the project's scenarios, or a new one (default: all of the project's)</source>
      <translation>Ein Szenario des Projekts oder ein neues (Standard: alle des Projekts)</translation>
    </message>
    <message>
      <source>One of: %1</source>
      <translation>Zur Wahl: %1</translation>
    </message>
    <message>
      <source>One row for each evaluation, with its factors and responses at full precision.</source>
      <translation>Eine Zeile je Auswertung, mit ihren Faktoren und Zielgrößen in voller Genauigkeit.</translation>
    </message>
    <message>
      <source>One run that warms up once, and goes on until a response is precise enough. It gives the averages of steady operation, with the factors at their start values.</source>
      <translation>Ein Lauf, der einmal einschwingt und weitergeht, bis eine Zielgröße genau genug ist. Er liefert die Mittelwerte des stationären Betriebs, mit den Faktoren auf ihren Startwerten.</translation>
    </message>
    <message>
      <source>One value belongs here, not a list.</source>
      <translation>Hierher gehört ein Wert, keine Liste.</translation>
    </message>
    <message>
      <source>One value belongs here. For a list, give the parameter one as its default.</source>
      <translation>Hierher gehört ein Wert. Für eine Liste geben Sie dem Parameter eine Liste als Vorgabewert.</translation>
    </message>
    <message>
      <source>Only a finished search can be continued.</source>
      <translation>Nur eine abgeschlossene Suche lässt sich fortsetzen.</translation>
    </message>
    <message>
      <source>Only a process chain can be watched.</source>
      <translation>Zusehen können Sie nur bei einer Prozesskette.</translation>
    </message>
    <message>
      <source>Only a process chain has a profile over time.</source>
      <translation>Nur eine Prozesskette hat ein Profil über die Zeit.</translation>
    </message>
    <message>
      <source>Only a process chain has queues and lead times to show.</source>
      <translation>Nur eine Prozesskette hat Warteschlangen und Durchlaufzeiten, die sich zeigen lassen.</translation>
    </message>
    <message>
      <source>Only a table</source>
      <translation>Nur eine Tabelle</translation>
    </message>
    <message>
      <source>Only servers can be waited for all at once. Choose the shortest, at random or in turn.</source>
      <translation>Nur auf Server kann man zugleich warten. Wählen Sie die kürzeste Schlange, zufällig oder reihum.</translation>
    </message>
    <message>
      <source>Only the chosen kind of model is saved, so the process chain will not be in the file.</source>
      <translation>Nur die gewählte Modellart wird gespeichert; die Prozesskette steht dann nicht in der Datei.</translation>
    </message>
    <message>
      <source>Only the listed designs were simulated. Nothing was optimized.</source>
      <translation>Nur die aufgeführten Varianten wurden simuliert. Es wurde nichts optimiert.</translation>
    </message>
    <message>
      <source>Only the rows with this value</source>
      <translation>Nur die Zeilen mit diesem Wert</translation>
    </message>
    <message>
      <source>Only the sheet '%1' was read. The sheets are: %2.</source>
      <translation>Nur das Blatt „%1“ wurde gelesen. Die Blätter sind: %2.</translation>
    </message>
    <message>
      <source>Only where</source>
      <translation>Nur wenn</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <source>Open a CSV, TSV, XLSX or ODS file, drop one here, or paste cells from a spreadsheet.</source>
      <translation>Öffnen Sie eine CSV-, TSV-, XLSX- oder ODS-Datei, ziehen Sie eine hierher, oder fügen Sie Zellen aus einer Tabellenkalkulation ein.</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>Projekt öffnen</translation>
    </message>
    <message>
      <source>Open a table</source>
      <translation>Tabelle öffnen</translation>
    </message>
    <message>
      <source>Open from</source>
      <translation>Geöffnet ab</translation>
    </message>
    <message>
      <source>Open the file</source>
      <translation>Datei öffnen</translation>
    </message>
    <message>
      <source>Open until</source>
      <translation>Geöffnet bis</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Öffnen…</translation>
    </message>
    <message>
      <source>Operations</source>
      <translation>Betrieb</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Optionen</translation>
    </message>
    <message>
      <source>Or choose</source>
      <translation>Oder wählen</translation>
    </message>
    <message>
      <source>Other choices: %1</source>
      <translation>Andere Auswahlwerte: %1</translation>
    </message>
    <message>
      <source>Other program</source>
      <translation>Anderes Programm</translation>
    </message>
    <message>
      <source>Otherwise it is the midnight before the earliest date.</source>
      <translation>Sonst ist es Mitternacht vor dem frühesten Datum.</translation>
    </message>
    <message>
      <source>Out of bounds</source>
      <translation>Außerhalb der Grenzen</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Veraltet</translation>
    </message>
    <message>
      <source>Output of replications</source>
      <translation>Ausgabe der Replikationen</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>Ausgaben</translation>
    </message>
    <message>
      <source>Over</source>
      <translation>Über</translation>
    </message>
    <message>
      <source>Over how many regions the least improvement is measured.</source>
      <translation>Über wie viele Regionen die Mindestverbesserung gemessen wird.</translation>
    </message>
    <message>
      <source>Over how many stages the budget is shared, as 1, 1/2, 1/3 and so on.</source>
      <translation>Auf wie viele Stufen das Budget verteilt wird, im Verhältnis 1, 1/2, 1/3 und so weiter.</translation>
    </message>
    <message>
      <source>Over the whole run</source>
      <translation>Über den ganzen Lauf</translation>
    </message>
    <message>
      <source>Overloaded</source>
      <translation>Überlastet</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Überblick</translation>
    </message>
    <message>
      <source>Overwrite</source>
      <translation>Überschreiben</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>PDF-Dokument</translation>
    </message>
    <message>
      <source>PDF document (*.pdf)</source>
      <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
      <source>PNG image (*.png)</source>
      <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
      <source>Page %1 of %2</source>
      <translation>Seite %1 von %2</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>Seiten</translation>
    </message>
    <message>
      <source>Palette</source>
      <translation>Palette</translation>
    </message>
    <message>
      <source>Parallel coordinates</source>
      <translation>Parallele Koordinaten</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Teil</translation>
    </message>
    <message>
      <source>Parts of lead times</source>
      <translation>Teile der Durchlaufzeiten</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <source>Paste here</source>
      <translation>Hier einfügen</translation>
    </message>
    <message>
      <source>Patience</source>
      <translation>Geduld</translation>
    </message>
    <message>
      <source>Pause</source>
      <translation>Pause</translation>
    </message>
    <message>
      <source>Pause (Space)</source>
      <translation>Pause (Leertaste)</translation>
    </message>
    <message>
      <source>Paused</source>
      <translation>Angehalten</translation>
    </message>
    <message>
      <source>Per %1</source>
      <translation>Je %1</translation>
    </message>
    <message>
      <source>Per day</source>
      <translation>Je Tag</translation>
    </message>
    <message>
      <source>Per hour</source>
      <translation>Je Stunde</translation>
    </message>
    <message>
      <source>Percentages were read as fractions: 50% is 0.5.</source>
      <translation>Prozentwerte wurden als Anteile gelesen: 50 % ist 0,5.</translation>
    </message>
    <message>
      <source>Percentile</source>
      <translation>Perzentil</translation>
    </message>
    <message>
      <source>Percentiles and service levels belong in responses.</source>
      <translation>Perzentile und Servicegrade gehören in Zielgrößen.</translation>
    </message>
    <message>
      <source>Percentile…</source>
      <translation>Perzentil …</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Periode</translation>
    </message>
    <message>
      <source>Pictures (*.png *.jpg *.jpeg *.svg)</source>
      <translation>Bilder (*.png *.jpg *.jpeg *.svg)</translation>
    </message>
    <message>
      <source>Pictures (*.png)</source>
      <translation>Bilder (*.png)</translation>
    </message>
    <message>
      <source>Place</source>
      <comment>of a fleet</comment>
      <translation>Ort</translation>
    </message>
    <message>
      <source>Places</source>
      <comment>of a server</comment>
      <translation>Plätze</translation>
    </message>
    <message>
      <source>Places in use</source>
      <translation>Belegte Plätze</translation>
    </message>
    <message>
      <source>Places on duty</source>
      <translation>Plätze im Dienst</translation>
    </message>
    <message>
      <source>Plane</source>
      <translation>Ebene</translation>
    </message>
    <message>
      <source>Play</source>
      <translation>Abspielen</translation>
    </message>
    <message>
      <source>Play (Space)</source>
      <translation>Abspielen (Leertaste)</translation>
    </message>
    <message>
      <source>Plays one replication of this design on the canvas.</source>
      <translation>Spielt eine Replikation dieser Variante auf der Zeichenfläche ab.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Point here to read all %1 notes.</source>
      <translation>Zeigen Sie hierher, um alle %1 Hinweise zu lesen.</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>Points in the middle (default: 3 where the design needs them)</source>
      <translation>Punkte in der Mitte (Standard: 3, wo der Plan sie braucht)</translation>
    </message>
    <message>
      <source>Points in the middle of all ranges. They show curvature.</source>
      <translation>Punkte in der Mitte aller Bereiche. Sie zeigen Krümmung.</translation>
    </message>
    <message>
      <source>Points spread at random over each factor's whole range. Good for a first look at many factors.</source>
      <translation>Punkte, zufällig über den ganzen Bereich jedes Faktors verteilt. Gut für einen ersten Blick auf viele Faktoren.</translation>
    </message>
    <message>
      <source>Poisson: counts</source>
      <translation>Poisson: Anzahlen</translation>
    </message>
    <message>
      <source>Pool those steps over periods of this length, such as 24h</source>
      <translation>Diese Schritte über Perioden dieser Länge zusammenfassen, etwa 24h</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Positions on it run from 0 to this.</source>
      <translation>Die Positionen darauf reichen von 0 bis hierher.</translation>
    </message>
    <message>
      <source>Precision</source>
      <translation>Genauigkeit</translation>
    </message>
    <message>
      <source>Predicted R²</source>
      <translation>Prognose-R²</translation>
    </message>
    <message>
      <source>Predicted: %1</source>
      <translation>Vorhersage: %1</translation>
    </message>
    <message>
      <source>Prediction along the ridge path</source>
      <translation>Vorhersage entlang des Gratpfads</translation>
    </message>
    <message>
      <source>Preview a report, and save it as PDF, HTML, XLSX or CSV.</source>
      <translation>Einen Bericht ansehen und als PDF, HTML, XLSX oder CSV speichern.</translation>
    </message>
    <message>
      <source>Preview of the report</source>
      <translation>Vorschau des Berichts</translation>
    </message>
    <message>
      <source>Previous step</source>
      <translation>Voriger Schritt</translation>
    </message>
    <message>
      <source>Price of the constraints</source>
      <translation>Preis der Einhaltung</translation>
    </message>
    <message>
      <source>Price per hour</source>
      <translation>Preis je Stunde</translation>
    </message>
    <message>
      <source>Print the JSON Schema of project files, for editors</source>
      <translation>Das JSON-Schema der Projektdateien für Editoren ausgeben</translation>
    </message>
    <message>
      <source>Print the result as one JSON object</source>
      <translation>Das Ergebnis als ein JSON-Objekt ausgeben</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>Priorität</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Problem</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
    <message>
      <source>Problems: %1</source>
      <translation>Probleme: %1</translation>
    </message>
    <message>
      <source>Process</source>
      <translation>Prozess</translation>
    </message>
    <message>
      <source>Process chain</source>
      <translation>Prozesskette</translation>
    </message>
    <message>
      <source>Process chains</source>
      <translation>Prozessketten</translation>
    </message>
    <message>
      <source>Processes start at '%1'. Nothing can lead to it.</source>
      <translation>Bei „%1“ beginnen Prozesse. Nichts kann dorthin führen.</translation>
    </message>
    <message>
      <source>Processes start here, so nothing can lead to it.</source>
      <translation>Hier beginnen Prozesse, daher kann nichts hierher führen.</translation>
    </message>
    <message>
      <source>Profiler</source>
      <translation>Profile</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profile</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>Programm</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Fortschritt</translation>
    </message>
    <message>
      <source>Project alone, as text (*.json)</source>
      <translation>Nur das Projekt, als Text (*.json)</translation>
    </message>
    <message>
      <source>Project with its runs (*.ridge)</source>
      <translation>Projekt mit seinen Läufen (*.ridge)</translation>
    </message>
    <message>
      <source>Pseudo-experiment</source>
      <translation>Pseudoexperiment</translation>
    </message>
    <message>
      <source>Pure error</source>
      <translation>Reiner Fehler</translation>
    </message>
    <message>
      <source>Put into the model</source>
      <translation>Ins Modell einsetzen</translation>
    </message>
    <message>
      <source>Put the sliders back where they were.</source>
      <translation>Die Regler auf ihre Ausgangswerte zurückstellen.</translation>
    </message>
    <message>
      <source>Q-Q plot</source>
      <translation>Q-Q-Diagramm</translation>
    </message>
    <message>
      <source>Quality of the fit</source>
      <translation>Güte der Anpassung</translation>
    </message>
    <message>
      <source>Queue</source>
      <translation>Schlange</translation>
    </message>
    <message>
      <source>Queue at</source>
      <translation>Warteschlange bei</translation>
    </message>
    <message>
      <source>Queue at %1</source>
      <translation>Warteschlange bei %1</translation>
    </message>
    <message>
      <source>Queues over time</source>
      <translation>Warteschlangen über die Zeit</translation>
    </message>
    <message>
      <source>Queues, work and lead times over the day (F9).</source>
      <translation>Warteschlangen, Arbeit und Durchlaufzeiten im Tagesverlauf (F9).</translation>
    </message>
    <message>
      <source>REQUIRED</source>
      <translation>PFLICHT</translation>
    </message>
    <message>
      <source>Random numbers</source>
      <translation>Zufallszahlen</translation>
    </message>
    <message>
      <source>Rank %1: %2</source>
      <translation>Rang %1: %2</translation>
    </message>
    <message>
      <source>Rates</source>
      <translation>Raten</translation>
    </message>
    <message>
      <source>Rates repeat</source>
      <translation>Raten gelten</translation>
    </message>
    <message>
      <source>Read a spreadsheet's day numbers, such as 46085.5, as dates</source>
      <translation>Tageszahlen einer Tabellenkalkulation, etwa 46085.5, als Datum lesen</translation>
    </message>
    <message>
      <source>Read day numbers as dates</source>
      <translation>Tageszahlen als Datum lesen</translation>
    </message>
    <message>
      <source>Reading day numbers changed nothing: no column holds such numbers.</source>
      <translation>Tageszahlen zu lesen hat nichts geändert: Keine Spalte enthält solche Zahlen.</translation>
    </message>
    <message>
      <source>Real</source>
      <translation>Reell</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
      <source>Recommendation</source>
      <translation>Empfehlung</translation>
    </message>
    <message>
      <source>Recommended</source>
      <translation>Empfohlen</translation>
    </message>
    <message>
      <source>Records a value of each process, for a measure of your own.</source>
      <translation>Erfasst je Prozess einen Wert für eine eigene Kennzahl.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <source>Region</source>
      <translation>Region</translation>
    </message>
    <message>
      <source>Regions to wait</source>
      <translation>Abzuwartende Regionen</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Bemerkung</translation>
    </message>
    <message>
      <source>Remarks and repeated headings were left out: %1, from '%2'.</source>
      <translation>Bemerkungen und wiederholte Überschriften wurden weggelassen: %1, ab „%2“.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <source>Remove from %1</source>
      <translation>Aus %1 entfernen</translation>
    </message>
    <message>
      <source>Remove the logo</source>
      <translation>Logo entfernen</translation>
    </message>
    <message>
      <source>Remove the run</source>
      <translation>Lauf entfernen</translation>
    </message>
    <message>
      <source>Remove the scenario</source>
      <translation>Szenario entfernen</translation>
    </message>
    <message>
      <source>Remove this run</source>
      <translation>Diesen Lauf entfernen</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Umbenennen</translation>
    </message>
    <message>
      <source>Rename column</source>
      <translation>Spalte umbenennen</translation>
    </message>
    <message>
      <source>Rename column…</source>
      <translation>Spalte umbenennen…</translation>
    </message>
    <message>
      <source>Rename the run</source>
      <translation>Lauf umbenennen</translation>
    </message>
    <message>
      <source>Rename this run…</source>
      <translation>Diesen Lauf umbenennen …</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Reparatur</translation>
    </message>
    <message>
      <source>Repeats at every other point of a design.</source>
      <translation>Wiederholungen an jedem anderen Punkt eines Plans.</translation>
    </message>
    <message>
      <source>Repeats at the centre of each region. They measure the noise, against which the fit is tested.</source>
      <translation>Wiederholungen im Zentrum jeder Region. Sie messen das Rauschen, gegen das die Anpassung geprüft wird.</translation>
    </message>
    <message>
      <source>Replace a table of that name</source>
      <translation>Eine Tabelle dieses Namens ersetzen</translation>
    </message>
    <message>
      <source>Replay the search</source>
      <translation>Suche abspielen</translation>
    </message>
    <message>
      <source>Replicate until this response is known to so many percent</source>
      <translation>Replizieren, bis diese Zielgröße auf so viel Prozent genau bekannt ist</translation>
    </message>
    <message>
      <source>Replication</source>
      <translation>Replikation</translation>
    </message>
    <message>
      <source>Replications</source>
      <translation>Replikationen</translation>
    </message>
    <message>
      <source>Replications at a time (default: one for each core)</source>
      <translation>Gleichzeitige Replikationen (Standard: eine je Kern)</translation>
    </message>
    <message>
      <source>Replications fail: %1</source>
      <translation>Replikationen schlagen fehl: %1</translation>
    </message>
    <message>
      <source>Replications failed, so '%1' is compared without pairing.</source>
      <translation>Replikationen sind fehlgeschlagen, daher wird „%1“ ungepaart verglichen.</translation>
    </message>
    <message>
      <source>Replications in their order</source>
      <translation>Replikationen der Reihe nach</translation>
    </message>
    <message>
      <source>Replications per candidate</source>
      <translation>Replikationen je Kandidat</translation>
    </message>
    <message>
      <source>Replications per evaluation</source>
      <translation>Replikationen je Auswertung</translation>
    </message>
    <message>
      <source>Replications that confirm the answer (default 30; 0 for none)</source>
      <translation>Replikationen zur Bestätigung der Lösung (Standard: 30; 0 für keine)</translation>
    </message>
    <message>
      <source>Replications used</source>
      <translation>Verbrauchte Replikationen</translation>
    </message>
    <message>
      <source>Replications: four times as many halve the intervals.</source>
      <translation>Replikationen: Viermal so viele halbieren die Intervalle.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Bericht…</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Gefordert</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Zurücksetzen</translation>
    </message>
    <message>
      <source>Reset the view</source>
      <translation>Ansicht zurücksetzen</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Residuum</translation>
    </message>
    <message>
      <source>Residual SD</source>
      <translation>Reststreuung</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Residuen</translation>
    </message>
    <message>
      <source>Residuals against fitted values</source>
      <translation>Residuen über angepassten Werten</translation>
    </message>
    <message>
      <source>Response</source>
      <translation>Zielgröße</translation>
    </message>
    <message>
      <source>Response '%1': %2</source>
      <translation>Zielgröße „%1“: %2</translation>
    </message>
    <message>
      <source>Response shown</source>
      <translation>Gezeigte Zielgröße</translation>
    </message>
    <message>
      <source>Response surface</source>
      <translation>Wirkungsfläche</translation>
    </message>
    <message>
      <source>Responses</source>
      <translation>Zielgrößen</translation>
    </message>
    <message>
      <source>Responses. In a value, Ctrl+Space lists all that the model can measure.</source>
      <translation>Zielgrößen. In einem Wert zeigt Strg+Leertaste alles, was das Modell messen kann.</translation>
    </message>
    <message>
      <source>Restarts the other</source>
      <translation>Gekoppelt</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <source>Result in</source>
      <translation>Ergebnis in</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
    <message>
      <source>Resume</source>
      <translation>Wieder aufnehmen</translation>
    </message>
    <message>
      <source>Resume the interrupted run</source>
      <translation>Unterbrochenen Lauf wieder aufnehmen</translation>
    </message>
    <message>
      <source>Returns</source>
      <translation>Rückgabe</translation>
    </message>
    <message>
      <source>Ridge path</source>
      <translation>Gratpfad</translation>
    </message>
    <message>
      <source>Ridge path downhill</source>
      <translation>Gratpfad abwärts</translation>
    </message>
    <message>
      <source>Ridge path uphill</source>
      <translation>Gratpfad aufwärts</translation>
    </message>
    <message>
      <source>Ridgeline %1 simulates process chains, and searches for their best design.

It uses Qt Charts and GLPK, which are under the GNU General Public License, version 3.</source>
      <translation>Ridgeline %1 simuliert Prozessketten und sucht ihre beste Auslegung.

Es verwendet Qt Charts und GLPK, die unter der GNU General Public License, Version 3, stehen.</translation>
    </message>
    <message>
      <source>Ridgeline ended unexpectedly. There is unsaved work on '%1', from %2.</source>
      <translation>Ridgeline wurde unerwartet beendet. Es gibt ungespeicherte Arbeit an „%1“, Stand %2.</translation>
    </message>
    <message>
      <source>Ridgeline manual</source>
      <translation>Ridgeline-Handbuch (englisch)</translation>
    </message>
    <message>
      <source>Ridgeline projects (*.ridge *.json)</source>
      <translation>Ridgeline-Projekte (*.ridge *.json)</translation>
    </message>
    <message>
      <source>Ridgeline: simulate a process, and search for its best design.</source>
      <translation>Ridgeline: einen Prozess simulieren und seine beste Auslegung suchen.</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Ring</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <source>Room to spare, in % of the bound</source>
      <translation>Reserve in % der Grenze</translation>
    </message>
    <message>
      <source>Round %1. Not sure so far</source>
      <translation>Runde %1. Bisher nicht sicher</translation>
    </message>
    <message>
      <source>Round %1. Only %2% sure so far</source>
      <translation>Runde %1. Bisher nur zu %2 % sicher</translation>
    </message>
    <message>
      <source>Round %1. Sure; trying a better design</source>
      <translation>Runde %1. Sicher; prüft eine bessere Variante</translation>
    </message>
    <message>
      <source>Round 1</source>
      <translation>Runde 1</translation>
    </message>
    <message>
      <source>Round marks are processes under way; square ones are waiting.</source>
      <translation>Runde Marken sind laufende Prozesse, eckige warten.</translation>
    </message>
    <message>
      <source>Rounds, of which the budget is the first</source>
      <translation>Runden; das Budget ist die erste</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Suchweg</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Arbeitspläne</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <source>Row %1 of the table '%2' must be that of '%3': rows and columns have one order.</source>
      <translation>Zeile %1 der Tabelle „%2“ muss die von „%3“ sein: Zeilen und Spalten haben dieselbe Reihenfolge.</translation>
    </message>
    <message>
      <source>Row %1 of the table '%2': a distance is a number, 0 or more.</source>
      <translation>Zeile %1 der Tabelle „%2“: Eine Entfernung ist eine Zahl ab 0.</translation>
    </message>
    <message>
      <source>Row %1 of the table '%2': a time, a count or a rate is a number, not a word.</source>
      <translation>Zeile %1 der Tabelle „%2“: Eine Zeit, Anzahl oder Rate ist eine Zahl, kein Wort.</translation>
    </message>
    <message>
      <source>Row %1 of the table '%2': the times in the first column must rise from 0, within the period.</source>
      <translation>Zeile %1 der Tabelle „%2“: Die Zeiten in der ersten Spalte müssen ab 0 steigen und in der Periode liegen.</translation>
    </message>
    <message>
      <source>Row %1, column %2: '%3' is no number and no name, so nothing was changed.</source>
      <translation>Zeile %1, Spalte %2: „%3“ ist keine Zahl und kein Name; deshalb wurde nichts geändert.</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <source>Rows %1 and %2 are both for %3.</source>
      <translation>Die Zeilen %1 und %2 gelten beide für %3.</translation>
    </message>
    <message>
      <source>Rows kept in %1 as the table '%2': %3.</source>
      <translation>In %1 als Tabelle „%2“ gespeicherte Zeilen: %3.</translation>
    </message>
    <message>
      <source>Rows of totals were left out: %1, from '%2'.</source>
      <translation>Summenzeilen wurden weggelassen: %1, ab „%2“.</translation>
    </message>
    <message>
      <source>Rows read: %1. Give --into PROJECT to keep them.</source>
      <translation>Gelesene Zeilen: %1. Mit --into PROJECT werden sie gespeichert.</translation>
    </message>
    <message>
      <source>Rows that were chosen: %1 of %2.</source>
      <translation>Gewählte Zeilen: %1 von %2.</translation>
    </message>
    <message>
      <source>Rows to import: %1</source>
      <translation>Zu importierende Zeilen: %1</translation>
    </message>
    <message>
      <source>Rows with an empty cell, or a mark such as n/a.</source>
      <translation>Zeilen mit einer leeren Zelle oder einem Vermerk wie n/a.</translation>
    </message>
    <message>
      <source>Rows with gaps were left out: %1 of %2. This is the first gap.</source>
      <translation>Zeilen mit Lücken wurden weggelassen: %1 von %2. Dies ist die erste Lücke.</translation>
    </message>
    <message>
      <source>Rows with the same value here are one arrival</source>
      <translation>Zeilen mit demselben Wert hier sind eine Ankunft</translation>
    </message>
    <message>
      <source>Rows without a time in '%1' are no arrivals: %2.</source>
      <translation>Zeilen ohne Zeit in „%1“ sind keine Ankünfte: %2.</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Lauf</translation>
    </message>
    <message>
      <source>Run</source>
      <comment>verb: start the search</comment>
      <translation>Starten</translation>
    </message>
    <message>
      <source>Run it</source>
      <translation>Ausführen</translation>
    </message>
    <message>
      <source>Run no.</source>
      <translation>Versuch Nr.</translation>
    </message>
    <message>
      <source>Run this program?</source>
      <translation>Dieses Programm ausführen?</translation>
    </message>
    <message>
      <source>Running at the factors' starts…</source>
      <translation>Läuft mit den Startwerten der Faktoren…</translation>
    </message>
    <message>
      <source>Running…</source>
      <translation>Läuft…</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Läufe</translation>
    </message>
    <message>
      <source>Runs</source>
      <comment>of an experiment</comment>
      <translation>Versuche</translation>
    </message>
    <message>
      <source>Runs per design</source>
      <translation>Versuche je Plan</translation>
    </message>
    <message>
      <source>Runs written to %1, in random order: %2.</source>
      <translation>In zufälliger Reihenfolge nach %1 geschriebene Versuche: %2.</translation>
    </message>
    <message>
      <source>R²</source>
      <translation>R²</translation>
    </message>
    <message>
      <source>R² when each observation is predicted from the others. Far under the adjusted R², the surface is fitting noise.</source>
      <translation>R², wenn jede Beobachtung aus den übrigen vorhergesagt wird. Liegt es weit unter dem korrigierten R², bildet die Fläche Rauschen nach.</translation>
    </message>
    <message>
      <source>R², less what so many terms would explain by chance.</source>
      <translation>R², abzüglich dessen, was so viele Terme zufällig erklären würden.</translation>
    </message>
    <message>
      <source>SVG drawing (*.svg)</source>
      <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
      <source>Saddle point</source>
      <translation>Sattelpunkt</translation>
    </message>
    <message>
      <source>Safety indices: below zero is safe</source>
      <translation>Sicherheitsindizes: unter null ist sicher</translation>
    </message>
    <message>
      <source>Safety margin</source>
      <translation>Sicherheitsabstand</translation>
    </message>
    <message>
      <source>Sat</source>
      <translation>Sa</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
      <source>Save a run's last surface as a formula project that stands in for the model</source>
      <translation>Die letzte Fläche eines Laufs als Formelprojekt speichern, das als Ersatzmodell dient</translation>
    </message>
    <message>
      <source>Save as .ridge…</source>
      <translation>Als .ridge speichern…</translation>
    </message>
    <message>
      <source>Save as CSV…</source>
      <translation>Als CSV speichern…</translation>
    </message>
    <message>
      <source>Save the project</source>
      <translation>Projekt speichern</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Bericht speichern</translation>
    </message>
    <message>
      <source>Save the surface as a project</source>
      <translation>Fläche als Projekt speichern</translation>
    </message>
    <message>
      <source>Save the surface as a project…</source>
      <translation>Fläche als Projekt speichern…</translation>
    </message>
    <message>
      <source>Save the trace</source>
      <translation>Protokoll speichern</translation>
    </message>
    <message>
      <source>Save under another name…</source>
      <translation>Unter anderem Namen speichern…</translation>
    </message>
    <message>
      <source>Save without the runs</source>
      <translation>Ohne die Läufe speichern</translation>
    </message>
    <message>
      <source>Saved as %1</source>
      <translation>Gespeichert als %1</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Speichern…</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Wird gespeichert…</translation>
    </message>
    <message>
      <source>Say at which join the branches meet.</source>
      <translation>Geben Sie an, an welchem Treffpunkt die Zweige zusammenkommen.</translation>
    </message>
    <message>
      <source>Say where a process goes when its patience runs out.</source>
      <translation>Geben Sie an, wohin ein Prozess geht, wenn seine Geduld endet.</translation>
    </message>
    <message>
      <source>Say where a process goes when no case applies.</source>
      <translation>Geben Sie an, wohin ein Prozess geht, wenn kein Fall zutrifft.</translation>
    </message>
    <message>
      <source>Say which element comes next.</source>
      <translation>Geben Sie an, welches Element folgt.</translation>
    </message>
    <message>
      <source>Say which unit is called.</source>
      <translation>Geben Sie an, welche Einheit aufgerufen wird.</translation>
    </message>
    <message>
      <source>Say which unit stands for the external '%1'.</source>
      <translation>Geben Sie an, welche Einheit für die externe Einheit „%1“ steht.</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Mengenfaktor</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Szenario</translation>
    </message>
    <message>
      <source>Scenario '%1'</source>
      <translation>Szenario „%1“</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>Szenarien</translation>
    </message>
    <message>
      <source>Scenarios were compared on the same random numbers.</source>
      <translation>Szenarien wurden mit denselben Zufallszahlen verglichen.</translation>
    </message>
    <message>
      <source>Scroll sideways</source>
      <translation>Seitwärts blättern</translation>
    </message>
    <message>
      <source>Scroll up and down</source>
      <translation>Auf und ab blättern</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Suche</translation>
    </message>
    <message>
      <source>Search and confirm in ever larger rounds, until the answer is sure and no better design is left undecided.</source>
      <translation>In immer größeren Runden suchen und bestätigen, bis die Antwort sicher und keine bessere Variante mehr offen ist.</translation>
    </message>
    <message>
      <source>Search for the best design (F5)</source>
      <translation>Die beste Variante suchen (F5)</translation>
    </message>
    <message>
      <source>Search for the best design, and confirm it</source>
      <translation>Die beste Variante suchen und bestätigen</translation>
    </message>
    <message>
      <source>Search for this long, in place of the project's budget</source>
      <translation>So lange suchen, statt nach dem Budget des Projekts</translation>
    </message>
    <message>
      <source>Search on with more budget. This run is kept.</source>
      <translation>Mit mehr Budget weitersuchen. Dieser Lauf bleibt erhalten.</translation>
    </message>
    <message>
      <source>Second-order surfaces</source>
      <translation>Flächen zweiter Ordnung</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Abschnitte</translation>
    </message>
    <message>
      <source>See --help.</source>
      <translation>Siehe --help.</translation>
    </message>
    <message>
      <source>See queues, lead times and the Gantt chart</source>
      <translation>Warteschlangen, Durchlaufzeiten und Gantt-Diagramm</translation>
    </message>
    <message>
      <source>See the processes of one replication move (F8).</source>
      <translation>Den Prozessen einer Replikation zusehen (F8).</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Seed</translation>
    </message>
    <message>
      <source>Seen</source>
      <translation>Gesehen</translation>
    </message>
    <message>
      <source>Select a unit, a chain or an element first.</source>
      <translation>Wählen Sie zuerst eine Einheit, eine Kette oder ein Element.</translation>
    </message>
    <message>
      <source>Select all</source>
      <translation>Alles auswählen</translation>
    </message>
    <message>
      <source>Select some cells first.</source>
      <translation>Wählen Sie zuerst Zellen aus.</translation>
    </message>
    <message>
      <source>Select the next edge</source>
      <translation>Nächste Kante auswählen</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>Semikolon</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Sensitivität</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Trennzeichen</translation>
    </message>
    <message>
      <source>Sequential linearization</source>
      <translation>Sequenzielle Linearisierung</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Datenreihe</translation>
    </message>
    <message>
      <source>Served within %1</source>
      <translation>Binnen %1 bedient</translation>
    </message>
    <message>
      <source>Served within %1 min</source>
      <translation>Binnen %1 min bedient</translation>
    </message>
    <message>
      <source>Server</source>
      <translation>Server</translation>
    </message>
    <message>
      <source>Servers, numbered from 1. One may be in several groups.</source>
      <translation>Server, ab 1 nummeriert. Einer darf in mehreren Gruppen sein.</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Dienst</translation>
    </message>
    <message>
      <source>Service level</source>
      <translation>Servicegrad</translation>
    </message>
    <message>
      <source>Service level…</source>
      <translation>Servicegrad …</translation>
    </message>
    <message>
      <source>Service: %1</source>
      <translation>Dienst: %1</translation>
    </message>
    <message>
      <source>Services</source>
      <translation>Dienste</translation>
    </message>
    <message>
      <source>Set</source>
      <translation>Setzen</translation>
    </message>
    <message>
      <source>Set an objective</source>
      <translation>Ziel festlegen</translation>
    </message>
    <message>
      <source>Set an option of the method</source>
      <translation>Eine Option des Verfahrens setzen</translation>
    </message>
    <message>
      <source>Set for each</source>
      <translation>Je Entnahme setzen</translation>
    </message>
    <message>
      <source>Set the warm-up</source>
      <translation>Einschwingzeit setzen</translation>
    </message>
    <message>
      <source>Set up for</source>
      <translation>Gerüstet für</translation>
    </message>
    <message>
      <source>Set-up time</source>
      <translation>Rüstzeit</translation>
    </message>
    <message>
      <source>Set-ups</source>
      <translation>Rüstvorgänge</translation>
    </message>
    <message>
      <source>Set-ups and driving in one replication</source>
      <translation>Rüsten und Fahrten in einer Replikation</translation>
    </message>
    <message>
      <source>Set-ups in one replication</source>
      <translation>Rüsten in einer Replikation</translation>
    </message>
    <message>
      <source>Sets attributes of the process, or variables.</source>
      <translation>Setzt Attribute des Prozesses oder Variablen.</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Einstellung</translation>
    </message>
    <message>
      <source>Setting up</source>
      <translation>Rüstanteil</translation>
    </message>
    <message>
      <source>Setting up</source>
      <comment>activity</comment>
      <translation>Rüsten</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <source>Settles whether 02:53 is nearly three hours or three minutes.</source>
      <translation>Entscheidet, ob 02:53 fast drei Stunden oder drei Minuten sind.</translation>
    </message>
    <message>
      <source>Settles whether 03/04/2026 is in April or in March.</source>
      <translation>Entscheidet, ob 03/04/2026 im April oder im März liegt.</translation>
    </message>
    <message>
      <source>Settles whether 1,234 is a little over one or over a thousand.</source>
      <translation>Entscheidet, ob 1,234 etwas über eins oder über tausend ist.</translation>
    </message>
    <message>
      <source>Settles whether a time that goes back begins a new day.</source>
      <translation>Entscheidet, ob eine zurückspringende Uhrzeit einen neuen Tag beginnt.</translation>
    </message>
    <message>
      <source>Several columns are called '%1'. Give each its own heading.</source>
      <translation>Mehrere Spalten heißen „%1“. Geben Sie jeder eine eigene Überschrift.</translation>
    </message>
    <message>
      <source>Several runs are interrupted. Choose one with --run:</source>
      <translation>Mehrere Läufe sind unterbrochen. Wählen Sie einen mit --run:</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <source>Share (%)</source>
      <translation>Anteil (%)</translation>
    </message>
    <message>
      <source>Share done by then</source>
      <translation>Bis dahin fertiger Anteil</translation>
    </message>
    <message>
      <source>Share the replications among the ranks of mpirun or srun</source>
      <translation>Die Replikationen auf die Ränge von mpirun oder srun verteilen</translation>
    </message>
    <message>
      <source>Share within…</source>
      <translation>Anteil binnen …</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <source>Shift schedule</source>
      <translation>Schichtplan</translation>
    </message>
    <message>
      <source>Shifts</source>
      <translation>Schichten</translation>
    </message>
    <message>
      <source>Short times</source>
      <translation>Kurze Zeiten</translation>
    </message>
    <message>
      <source>Shortfall at priority %1</source>
      <translation>Fehlbetrag bei Priorität %1</translation>
    </message>
    <message>
      <source>Shortfall from the goals</source>
      <translation>Abstand zu den Vorgaben</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Zeige</translation>
    </message>
    <message>
      <source>Show how a table reads, or keep it in a project</source>
      <translation>Zeigen, wie eine Tabelle gelesen wird, oder sie in ein Projekt übernehmen</translation>
    </message>
    <message>
      <source>Show in 3D</source>
      <translation>In 3D zeigen</translation>
    </message>
    <message>
      <source>Show the file's cells</source>
      <translation>Zellen der Datei zeigen</translation>
    </message>
    <message>
      <source>Show the results</source>
      <translation>Ergebnisse zeigen</translation>
    </message>
    <message>
      <source>Show the version</source>
      <translation>Die Version zeigen</translation>
    </message>
    <message>
      <source>Show this help</source>
      <translation>Diese Hilfe zeigen</translation>
    </message>
    <message>
      <source>Shown are means over %1 replications, ± their 95% confidence intervals.</source>
      <translation>Gezeigt sind Mittelwerte aus %1 Replikationen ± ihre 95%-Konfidenzintervalle.</translation>
    </message>
    <message>
      <source>Simulate</source>
      <translation>Simulieren</translation>
    </message>
    <message>
      <source>Simulate a design with demand and times off the forecast, and say how much more demand it bears</source>
      <translation>Eine Variante mit Nachfrage und Zeiten abseits der Prognose simulieren und sagen, wie viel mehr Nachfrage sie verträgt</translation>
    </message>
    <message>
      <source>Simulate a grid or an experimental design, or write it as a run sheet</source>
      <translation>Ein Raster oder einen Versuchsplan simulieren oder als Versuchsliste schreiben</translation>
    </message>
    <message>
      <source>Simulate a process chain in one long run, until a response is precise (batch means)</source>
      <translation>Eine Prozesskette in einem langen Lauf simulieren, bis eine Zielgröße genau ist (Batch-Means)</translation>
    </message>
    <message>
      <source>Simulate one design, and give each response with its 95% interval</source>
      <translation>Eine Variante simulieren und jede Zielgröße mit 95%-Intervall angeben</translation>
    </message>
    <message>
      <source>Simulate the model with every factor at its start, and show what was measured (F7).</source>
      <translation>Das Modell mit den Startwerten aller Faktoren simulieren und die Kennzahlen zeigen (F7).</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>Simuliert</translation>
    </message>
    <message>
      <source>Simulated time</source>
      <translation>Simulierte Zeit</translation>
    </message>
    <message>
      <source>Simulated, %1 replications</source>
      <translation>Simuliert, %1 Replikationen</translation>
    </message>
    <message>
      <source>Simulates the selected design and the start on fresh random numbers, and shows it as the answer of a new run. This run is kept.</source>
      <translation>Simuliert die gewählte Variante und den Start mit neuen Zufallszahlen und zeigt sie als Lösung eines neuen Laufs. Dieser Lauf bleibt erhalten.</translation>
    </message>
    <message>
      <source>Simulates these settings with demand and times 10 and 20% off, and finds how much more demand they bear.</source>
      <translation>Simuliert diese Einstellungen mit um 10 und 20 % abweichender Nachfrage und Zeiten und findet, wie viel mehr Nachfrage sie vertragen.</translation>
    </message>
    <message>
      <source>Simulating</source>
      <translation>Simulation läuft</translation>
    </message>
    <message>
      <source>Simulating '%1'…</source>
      <translation>„%1“ wird simuliert …</translation>
    </message>
    <message>
      <source>Simulating…</source>
      <translation>Simulation läuft…</translation>
    </message>
    <message>
      <source>Simulation</source>
      <translation>Simulation</translation>
    </message>
    <message>
      <source>Single replications</source>
      <translation>Einzelne Replikationen</translation>
    </message>
    <message>
      <source>Sink</source>
      <translation>Senke</translation>
    </message>
    <message>
      <source>Smallest region</source>
      <translation>Kleinste Region</translation>
    </message>
    <message>
      <source>So many times as many arrive: 1.1 for a tenth more. Empty: 1.</source>
      <translation>So viel mal so viele kommen an: 1.1 für ein Zehntel mehr. Leer: 1.</translation>
    </message>
    <message>
      <source>Solves a series of linear problems in whole numbers, and accepts only designs that keep to the constraints by a safety margin. For counts of machines or people under noisy limits.</source>
      <translation>Löst eine Folge ganzzahliger linearer Probleme und nimmt nur Varianten an, die die Nebenbedingungen mit Sicherheitsabstand einhalten. Für Anzahlen von Maschinen oder Personen bei verrauschten Grenzen.</translation>
    </message>
    <message>
      <source>Some of them are interpolated, not simulated.</source>
      <translation>Einige davon sind interpoliert, nicht simuliert.</translation>
    </message>
    <message>
      <source>Some of: %1</source>
      <translation>Eine Auswahl aus: %1</translation>
    </message>
    <message>
      <source>Some replications of the start failed in the confirmation, so the gain cannot be measured.</source>
      <translation>Einige Replikationen des Starts sind in der Bestätigung fehlgeschlagen, daher lässt sich der Gewinn nicht messen.</translation>
    </message>
    <message>
      <source>Sort by the first column</source>
      <translation>Nach erster Spalte sortieren</translation>
    </message>
    <message>
      <source>Sort the rows by the first column, as a timetable must be</source>
      <translation>Die Zeilen nach der ersten Spalte sortieren, wie es ein Fahrplan verlangt</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Quelle</translation>
    </message>
    <message>
      <source>Spaces</source>
      <translation>Leerzeichen</translation>
    </message>
    <message>
      <source>Spawn</source>
      <translation>Erzeugen</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Tempo</translation>
    </message>
    <message>
      <source>Splines on a fixed budget</source>
      <translation>Splines mit festem Budget</translation>
    </message>
    <message>
      <source>Split</source>
      <translation>Auflösen</translation>
    </message>
    <message>
      <source>Spreads a small budget along the axes in a few stages, and fits one surface over the whole range, which can then stand in for the model. For slow models with one smooth objective.</source>
      <translation>Verteilt ein kleines Budget in wenigen Stufen entlang der Achsen und passt über den ganzen Bereich eine Fläche an, die dann als Ersatzmodell dienen kann. Für langsame Modelle mit einem glatten Ziel.</translation>
    </message>
    <message>
      <source>Squares</source>
      <translation>Quadrate</translation>
    </message>
    <message>
      <source>Stages</source>
      <translation>Stufen</translation>
    </message>
    <message>
      <source>Standard deviations from the mean</source>
      <translation>Standardabweichungen vom Mittelwert</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Standardfehler</translation>
    </message>
    <message>
      <source>Standard error: how far noise typically moves the estimate.</source>
      <translation>Standardfehler: wie weit das Rauschen den Schätzwert typischerweise verschiebt.</translation>
    </message>
    <message>
      <source>Standard errors past the bound</source>
      <translation>Standardfehler über der Grenze</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Start</translation>
    </message>
    <message>
      <source>Start from an example</source>
      <translation>Mit einem Beispiel beginnen</translation>
    </message>
    <message>
      <source>Start or duration</source>
      <translation>Anfang oder Dauer</translation>
    </message>
    <message>
      <source>Start the long run</source>
      <translation>Langen Lauf starten</translation>
    </message>
    <message>
      <source>Starting value</source>
      <translation>Startwert</translation>
    </message>
    <message>
      <source>Starts new processes, such as the boxes of a ship, and goes on.</source>
      <translation>Startet neue Prozesse, etwa die Container eines Schiffs, und geht weiter.</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Statistik</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Std. error</source>
      <translation>Std.-Fehler</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <source>Step</source>
      <comment>of a factor</comment>
      <translation>Schrittweite</translation>
    </message>
    <message>
      <source>Step %1 of %2</source>
      <translation>Schritt %1 von %2</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Schritte</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Stopp</translation>
    </message>
    <message>
      <source>Stop at so many percent (default: the first response, 8)</source>
      <translation>Bei so viel Prozent aufhören (Standard: die erste Zielgröße, 8)</translation>
    </message>
    <message>
      <source>Stop following</source>
      <translation>Nicht mehr folgen</translation>
    </message>
    <message>
      <source>Stopped</source>
      <translation>Gestoppt</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <translation>Gestoppt.</translation>
    </message>
    <message>
      <source>Store the result with that run, for its report</source>
      <translation>Das Ergebnis bei diesem Lauf speichern, für seinen Bericht</translation>
    </message>
    <message>
      <source>Stretches of the run, long enough to count as independent.</source>
      <translation>Abschnitte des Laufs, lang genug, um als unabhängig zu gelten.</translation>
    </message>
    <message>
      <source>Studentized residual</source>
      <translation>Studentisiertes Residuum</translation>
    </message>
    <message>
      <source>Such as min or h. A time without a unit of its own, unlike 30 s, is in this unit.</source>
      <translation>Etwa min oder h. Eine Zeit ohne eigene Einheit, anders als 30 s, gilt in dieser Einheit.</translation>
    </message>
    <message>
      <source>Such as: 95% are done within 60 min.</source>
      <translation>Etwa: 95% sind binnen 60 min fertig.</translation>
    </message>
    <message>
      <source>Suggest a warm-up</source>
      <translation>Einschwingzeit vorschlagen</translation>
    </message>
    <message>
      <source>Suggest how much of the start of a process chain to leave out (MSER-5)</source>
      <translation>Die Einschwingzeit einer Prozesskette vorschlagen (MSER-5)</translation>
    </message>
    <message>
      <source>Suggested warm-up</source>
      <translation>Vorgeschlagene Einschwingzeit</translation>
    </message>
    <message>
      <source>Sum of squares</source>
      <translation>Quadratsumme</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Zusammenfassung</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>So</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>Surface in 3D</source>
      <translation>Fläche in 3D</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>Parameterstudie</translation>
    </message>
    <message>
      <source>Sweep a &amp;grid or a design…</source>
      <translation>&amp;Parameterstudie…</translation>
    </message>
    <message>
      <source>Sweep a grid or a design</source>
      <translation>Parameterstudie</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>Symbol</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>Tabulator</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>Table of evaluations (CSV)</source>
      <translation>Auswertungstabelle (CSV)</translation>
    </message>
    <message>
      <source>Table of results</source>
      <translation>Ergebnistabelle</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.ods);;All files (*)</source>
      <translation>Tabellen (*.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.ods);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Tables (*.csv)</source>
      <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
      <source>Tables (*.xlsx *.csv)</source>
      <translation>Tabellen (*.xlsx *.csv)</translation>
    </message>
    <message>
      <source>Tables hold timetables, arrival rates, measured values to draw from, and grids of results. Make a new one, or import a CSV or Excel file.</source>
      <translation>Tabellen enthalten Fahrpläne, Ankunftsraten, Messwerte zum Ziehen und Ergebnisraster. Legen Sie eine neue an, oder importieren Sie eine CSV- oder Excel-Datei.</translation>
    </message>
    <message>
      <source>Take</source>
      <translation>Entnehmen</translation>
    </message>
    <message>
      <source>Take in the changes to the file</source>
      <translation>Änderungen der Datei übernehmen</translation>
    </message>
    <message>
      <source>Take rows that look like totals as data</source>
      <translation>Zeilen, die wie Summen aussehen, als Daten nehmen</translation>
    </message>
    <message>
      <source>Takes from</source>
      <translation>Entnimmt aus</translation>
    </message>
    <message>
      <source>Takes one of several ways, by a condition or by chance.</source>
      <translation>Wählt einen von mehreren Wegen, nach Bedingung oder Zufall.</translation>
    </message>
    <message>
      <source>Takes only the rows with one value in this column.</source>
      <translation>Nimmt nur die Zeilen mit einem bestimmten Wert in dieser Spalte.</translation>
    </message>
    <message>
      <source>Takes waiting processes out of a store or a queue, as a bus or a picker does.</source>
      <translation>Entnimmt wartende Prozesse aus einem Lager oder einer Schlange, wie ein Bus oder ein Kommissionierer.</translation>
    </message>
    <message>
      <source>Tally</source>
      <translation>Messung</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Sollwert</translation>
    </message>
    <message>
      <source>Target: %1</source>
      <translation>Zielzeit: %1</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Term</translation>
    </message>
    <message>
      <source>Test the forecast</source>
      <translation>Prognose prüfen</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Text</translation>
    </message>
    <message>
      <source>That is better.</source>
      <translation>Das ist besser.</translation>
    </message>
    <message>
      <source>That is worse.</source>
      <translation>Das ist schlechter.</translation>
    </message>
    <message>
      <source>That leaves out %1 who are still under way at the end.</source>
      <translation>Darin fehlen %1, die am Ende noch unterwegs sind.</translation>
    </message>
    <message>
      <source>The %1 largest of %2 effects</source>
      <translation>Die %1 größten von %2 Effekten</translation>
    </message>
    <message>
      <source>The .json or .ridge file that gets the table</source>
      <translation>Die .json- oder .ridge-Datei, die die Tabelle erhält</translation>
    </message>
    <message>
      <source>The .json or .ridge file whose model gets them</source>
      <translation>Die .json- oder .ridge-Datei, deren Modell sie erhält</translation>
    </message>
    <message>
      <source>The 95% confidence region of that point reaches beyond the data. Within them it spans: %1.</source>
      <translation>Der 95-%-Konfidenzbereich dieses Punkts reicht über die Daten hinaus. Innerhalb der Daten umfasst er: %1.</translation>
    </message>
    <message>
      <source>The 95% confidence region of that point spans: %1.</source>
      <translation>Der 95-%-Konfidenzbereich dieses Punkts umfasst: %1.</translation>
    </message>
    <message>
      <source>The PDF could not be made.</source>
      <translation>Das PDF ließ sich nicht erzeugen.</translation>
    </message>
    <message>
      <source>The answer is infeasible: its means do not meet every constraint.</source>
      <translation>Die Antwort ist unzulässig: Ihre Mittelwerte erfüllen nicht jede Nebenbedingung.</translation>
    </message>
    <message>
      <source>The answer is that of the last whole round within this time. The first round always finishes.</source>
      <translation>Es gilt die Antwort der letzten ganzen Runde in dieser Zeit. Die erste Runde läuft immer zu Ende.</translation>
    </message>
    <message>
      <source>The answer must keep this</source>
      <translation>Die Antwort muss dies einhalten</translation>
    </message>
    <message>
      <source>The answer of run %1</source>
      <translation>Antwort von Lauf %1</translation>
    </message>
    <message>
      <source>The answer with more or less demand, and with longer or shorter times.</source>
      <translation>Das Ergebnis bei mehr oder weniger Nachfrage und bei längeren oder kürzeren Zeiten.</translation>
    </message>
    <message>
      <source>The attribute that gets 1, 2 and so on in the new processes.</source>
      <translation>Das Attribut, das in den neuen Prozessen 1, 2 usw. erhält.</translation>
    </message>
    <message>
      <source>The attribute that gets how many were taken.</source>
      <translation>Das Attribut, das die Zahl der Entnommenen erhält.</translation>
    </message>
    <message>
      <source>The attribute that gets the number of the one that was called.</source>
      <translation>Das Attribut, das die Nummer der aufgerufenen Einheit erhält.</translation>
    </message>
    <message>
      <source>The attribute that gets the size of the batch.</source>
      <translation>Das Attribut, das die Losgröße erhält.</translation>
    </message>
    <message>
      <source>The attribute that gets what the service returns.</source>
      <translation>Das Attribut, das die Rückgabe des Dienstes erhält.</translation>
    </message>
    <message>
      <source>The attribute that tells classes apart, such as products. Each class gets measures of its own.</source>
      <translation>Das Attribut, das Klassen unterscheidet, etwa Produkte. Jede Klasse bekommt eigene Kennzahlen.</translation>
    </message>
    <message>
      <source>The bar is the range that is about as good, the dot is the recommendation, and the ring is the start.</source>
      <translation>Der Balken ist der etwa gleich gute Bereich, der Punkt die Empfehlung und der Ring der Start.</translation>
    </message>
    <message>
      <source>The baseline that the others are measured against.</source>
      <translation>Die Basis, an der die anderen gemessen werden.</translation>
    </message>
    <message>
      <source>The best %1 of %2 designs</source>
      <translation>Die besten %1 von %2 Varianten</translation>
    </message>
    <message>
      <source>The best choice for most problems: it learns the responses as it goes, and needs no tuning.</source>
      <translation>Die beste Wahl für die meisten Aufgaben: Das Verfahren lernt die Zielgrößen unterwegs und braucht keine Einstellung.</translation>
    </message>
    <message>
      <source>The bottleneck is %1, in use %2 of the time.</source>
      <translation>Der Engpass ist %1 mit einer Auslastung von %2.</translation>
    </message>
    <message>
      <source>The budget is a whole number of replications, from 1 to %1.</source>
      <translation>Das Budget ist eine ganze Zahl von Replikationen, von 1 bis %1.</translation>
    </message>
    <message>
      <source>The call must match %1(%2). Arguments given: %3.</source>
      <translation>Der Aufruf muss zu %1(%2) passen. Angegebene Argumente: %3.</translation>
    </message>
    <message>
      <source>The capacity over time.</source>
      <translation>Die Kapazität über die Zeit.</translation>
    </message>
    <message>
      <source>The cell is empty. Fill it in, or leave out rows with gaps.</source>
      <translation>Die Zelle ist leer. Füllen Sie sie aus, oder lassen Sie Zeilen mit Lücken weg.</translation>
    </message>
    <message>
      <source>The cells as they are written, in place of the result.</source>
      <translation>Die Zellen, wie sie geschrieben sind, anstelle des Ergebnisses.</translation>
    </message>
    <message>
      <source>The chain has no attribute '%1'.</source>
      <translation>Die Kette hat kein Attribut „%1“.</translation>
    </message>
    <message>
      <source>The chance of a mismatch this large if the distribution were right (chi-square test).</source>
      <translation>Die Wahrscheinlichkeit einer so großen Abweichung, wenn die Verteilung stimmte (Chi-Quadrat-Test).</translation>
    </message>
    <message>
      <source>The chance of so large an F from noise alone. Under 0.05 counts as real.</source>
      <translation>Die Wahrscheinlichkeit eines so großen F allein durch Rauschen. Unter 0,05 gilt der Effekt als echt.</translation>
    </message>
    <message>
      <source>The chance of so large an estimate if the term had no effect. Under 0.05 counts as real.</source>
      <translation>Die Wahrscheinlichkeit eines so großen Schätzwerts, wenn der Term keine Wirkung hätte. Unter 0,05 gilt der Effekt als echt.</translation>
    </message>
    <message>
      <source>The chart ends at %1, where it has as many bars as it can hold.</source>
      <translation>Das Diagramm endet bei %1, weil es nicht mehr Balken fasst.</translation>
    </message>
    <message>
      <source>The clipboard holds no part of a model.</source>
      <translation>Die Zwischenablage enthält keinen Teil eines Modells.</translation>
    </message>
    <message>
      <source>The column '%1' is chosen twice.</source>
      <translation>Die Spalte „%1“ ist doppelt gewählt.</translation>
    </message>
    <message>
      <source>The column '%1' is not used: it is neither 'count' nor an attribute of the chain.</source>
      <translation>Die Spalte „%1“ wird nicht verwendet: Sie ist weder „count“ noch ein Attribut der Kette.</translation>
    </message>
    <message>
      <source>The column '%1' only numbers or names the rows, and was left out.</source>
      <translation>Die Spalte „%1“ nummeriert oder benennt nur die Zeilen und wurde weggelassen.</translation>
    </message>
    <message>
      <source>The column holds moments: fit the times between them</source>
      <translation>Die Spalte enthält Zeitpunkte: an die Zeiten dazwischen anpassen</translation>
    </message>
    <message>
      <source>The column of the arrivals. Columns are guessed; an empty name means none</source>
      <translation>Die Spalte der Ankünfte. Spalten werden erraten; ein leerer Name heißt keine</translation>
    </message>
    <message>
      <source>The column of the durations, in place of those two</source>
      <translation>Die Spalte der Dauern, statt dieser beiden</translation>
    </message>
    <message>
      <source>The column of the ends</source>
      <translation>Die Spalte der Enden</translation>
    </message>
    <message>
      <source>The column that says how often each value was seen</source>
      <translation>Die Spalte, die sagt, wie oft jeder Wert vorkam</translation>
    </message>
    <message>
      <source>The column that says when each truck or order came.</source>
      <translation>Die Spalte, die sagt, wann jeder Lkw oder Auftrag kam.</translation>
    </message>
    <message>
      <source>The column to explain</source>
      <translation>Die zu erklärende Spalte</translation>
    </message>
    <message>
      <source>The column to explain.</source>
      <translation>Die zu erklärende Spalte.</translation>
    </message>
    <message>
      <source>The column with the measured values.</source>
      <translation>Die Spalte mit den Messwerten.</translation>
    </message>
    <message>
      <source>The column, where the table has several</source>
      <translation>Die Spalte, falls die Tabelle mehrere hat</translation>
    </message>
    <message>
      <source>The columns that explain it</source>
      <translation>Die Spalten, die sie erklären</translation>
    </message>
    <message>
      <source>The columns that were varied. The response and the blocks never count as factors.</source>
      <translation>Die variierten Spalten. Zielgröße und Blöcke zählen nie als Faktoren.</translation>
    </message>
    <message>
      <source>The condition to wait for. With 0 it is a store, which only a take empties.</source>
      <translation>Die Bedingung, auf die gewartet wird. Mit 0 ist es ein Lager, das nur eine Entnahme leert.</translation>
    </message>
    <message>
      <source>The confidence for --precision (default 95)</source>
      <translation>Das Konfidenzniveau für --precision (Standard: 95)</translation>
    </message>
    <message>
      <source>The confidence of the intervals (default 90)</source>
      <translation>Das Konfidenzniveau der Intervalle (Standard: 90)</translation>
    </message>
    <message>
      <source>The cost in a unit of time.</source>
      <translation>Die Kosten je Zeiteinheit.</translation>
    </message>
    <message>
      <source>The cost over the measured time.</source>
      <translation>Die Kosten in der gemessenen Zeit.</translation>
    </message>
    <message>
      <source>The cost per hour</source>
      <translation>Der Kostensatz je Stunde</translation>
    </message>
    <message>
      <source>The counter's level, on average over time.</source>
      <translation>Der Bestand des Zählers im zeitlichen Mittel.</translation>
    </message>
    <message>
      <source>The counts in the table '%1' must be whole numbers, 0 or more.</source>
      <translation>Die Anzahlen in der Tabelle „%1“ müssen ganze Zahlen ab 0 sein.</translation>
    </message>
    <message>
      <source>The curvature does not stand out from the noise in every direction, so more runs could show another shape.</source>
      <translation>Die Krümmung hebt sich nicht in jeder Richtung vom Rauschen ab, daher könnten weitere Versuche eine andere Form zeigen.</translation>
    </message>
    <message>
      <source>The data cannot tell for: %1.</source>
      <translation>Die Daten erlauben keine Aussage zu: %1.</translation>
    </message>
    <message>
      <source>The data cannot tell these terms from earlier ones, so they count as zero: %1.</source>
      <translation>Die Daten trennen diese Terme nicht von früheren, daher zählen sie als null: %1.</translation>
    </message>
    <message>
      <source>The data show no clearly different design that is about as good.</source>
      <translation>Die Daten zeigen keine deutlich andere Variante, die etwa gleich gut ist.</translation>
    </message>
    <message>
      <source>The data show no clearly different design that is about as good. Of those that were simulated, this is the runner-up.</source>
      <translation>Die Daten zeigen keine deutlich andere Variante, die etwa gleich gut ist. Von den simulierten ist dies die zweitbeste.</translation>
    </message>
    <message>
      <source>The days of the week do not differ clearly. The rates of one day would be less noisy.</source>
      <translation>Die Wochentage unterscheiden sich nicht deutlich. Die Raten eines Tages würden weniger streuen.</translation>
    </message>
    <message>
      <source>The decimal mark, point or comma (default: detected)</source>
      <translation>Das Dezimalzeichen, point oder comma (Standard: wird erkannt)</translation>
    </message>
    <message>
      <source>The design cannot be simulated: %1</source>
      <translation>Die Variante lässt sich nicht simulieren: %1</translation>
    </message>
    <message>
      <source>The digits of '%1' were read as %2.</source>
      <translation>Die Ziffern von „%1“ wurden als %2 gelesen.</translation>
    </message>
    <message>
      <source>The element that gets a duration (default: the one of its name)</source>
      <translation>Das Element, das eine Dauer erhält (Vorgabe: das gleichnamige)</translation>
    </message>
    <message>
      <source>The element where the new processes start, each with a copy of the attributes.</source>
      <translation>Das Element, bei dem die neuen Prozesse beginnen, jeder mit einer Kopie der Attribute.</translation>
    </message>
    <message>
      <source>The estimate divided by its standard error.</source>
      <translation>Der Schätzwert, geteilt durch seinen Standardfehler.</translation>
    </message>
    <message>
      <source>The exit status after a signal has stopped the run (default 0)</source>
      <translation>Der Exit-Status, wenn ein Signal den Lauf angehalten hat (Vorgabe 0)</translation>
    </message>
    <message>
      <source>The expression ends too early.</source>
      <translation>Der Ausdruck endet zu früh.</translation>
    </message>
    <message>
      <source>The expression for the model, with the parameters that make the values likeliest.</source>
      <translation>Der Ausdruck für das Modell, mit den Parametern, unter denen die Werte am wahrscheinlichsten sind.</translation>
    </message>
    <message>
      <source>The expression is past the limit of %1 levels of nesting.</source>
      <translation>Der Ausdruck überschreitet die Grenze von %1 Schachtelungsebenen.</translation>
    </message>
    <message>
      <source>The expression is past the limit of %1 terms in a row.</source>
      <translation>Der Ausdruck überschreitet die Grenze von %1 Termen in Folge.</translation>
    </message>
    <message>
      <source>The factor '%1' has changed since this run, and no longer allows its value.</source>
      <translation>Der Faktor „%1“ wurde seit diesem Lauf geändert und erlaubt diesen Wert nicht mehr.</translation>
    </message>
    <message>
      <source>The factor along the bottom.</source>
      <translation>Der Faktor auf der x-Achse.</translation>
    </message>
    <message>
      <source>The factors %1 add up to a constant, as the shares of a mixture do. So their effects cannot be told apart. Leave one of them out: the others then say all.</source>
      <translation>Die Faktoren %1 ergeben zusammen eine Konstante, wie die Anteile einer Mischung. Ihre Wirkungen lassen sich daher nicht trennen. Lassen Sie einen weg: Die anderen sagen dann alles.</translation>
    </message>
    <message>
      <source>The figures were not confirmed on fresh random numbers. The best of many noisy results tends to look better than it is: confirm them before you act.</source>
      <translation>Die Zahlen wurden nicht mit frischen Zufallszahlen bestätigt. Das beste von vielen verrauschten Ergebnissen sieht meist besser aus, als es ist: Bestätigen Sie sie, bevor Sie handeln.</translation>
    </message>
    <message>
      <source>The file cannot be opened</source>
      <translation>Die Datei lässt sich nicht öffnen</translation>
    </message>
    <message>
      <source>The file cannot be read: %1</source>
      <translation>Die Datei lässt sich nicht lesen: %1</translation>
    </message>
    <message>
      <source>The file could not be packed.</source>
      <translation>Die Datei ließ sich nicht packen.</translation>
    </message>
    <message>
      <source>The file ends too early: it is cut off, or a bracket is missing.</source>
      <translation>Die Datei endet zu früh: Sie ist abgeschnitten, oder eine Klammer fehlt.</translation>
    </message>
    <message>
      <source>The file has format %1, from a newer Ridgeline. This one reads format %2.</source>
      <translation>Die Datei hat das Format %1 aus einem neueren Ridgeline. Dieses liest das Format %2.</translation>
    </message>
    <message>
      <source>The file is damaged or cut off: it cannot be unpacked.</source>
      <translation>Die Datei ist beschädigt oder abgeschnitten: Sie lässt sich nicht entpacken.</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>Die Datei ist leer.</translation>
    </message>
    <message>
      <source>The file is past the limit of %1 MiB on file size.</source>
      <translation>Die Datei überschreitet die Größengrenze von %1 MiB.</translation>
    </message>
    <message>
      <source>The file is past the limit of %1 MiB on unpacked size.</source>
      <translation>Die Datei überschreitet entpackt die Grenze von %1 MiB.</translation>
    </message>
    <message>
      <source>The file is past the limit of %1 keys in one object.</source>
      <translation>Die Datei überschreitet die Grenze von %1 Schlüsseln in einem Objekt.</translation>
    </message>
    <message>
      <source>The file is past the limit of %1 levels of nesting.</source>
      <translation>Die Datei überschreitet die Grenze von %1 Schachtelungsebenen.</translation>
    </message>
    <message>
      <source>The file to write, ending in one of: %1</source>
      <translation>Die zu schreibende Datei, mit einer dieser Endungen: %1</translation>
    </message>
    <message>
      <source>The file would be past the limit on its size, and could not be opened again. Remove some runs or tables.</source>
      <translation>Die Datei läge über der Größengrenze und ließe sich nicht wieder öffnen. Entfernen Sie einige Läufe oder Tabellen.</translation>
    </message>
    <message>
      <source>The file's cells</source>
      <translation>Die Zellen der Datei</translation>
    </message>
    <message>
      <source>The first %1 of %2 designs</source>
      <translation>Die ersten %1 von %2 Varianten</translation>
    </message>
    <message>
      <source>The first and the last %1 of %2 steps</source>
      <translation>Die ersten und die letzten %1 von %2 Schritten</translation>
    </message>
    <message>
      <source>The first case that applies is taken, else 'Next'.</source>
      <translation>Es gilt der erste zutreffende Fall, sonst „Weiter“.</translation>
    </message>
    <message>
      <source>The fit is untested</source>
      <translation>Die Anpassung ist ungeprüft</translation>
    </message>
    <message>
      <source>The fitted surfaces are on the Run and Diagnostics pages.</source>
      <translation>Die angepassten Flächen stehen auf den Seiten „Lauf“ und „Diagnose“.</translation>
    </message>
    <message>
      <source>The gain is %1 (95% interval: %2), from %3 paired replications on fresh random numbers.</source>
      <translation>Die Verbesserung beträgt %1 (95%-Intervall: %2), nach %3 gepaarten Replikationen mit neuen Zufallszahlen.</translation>
    </message>
    <message>
      <source>The gain is %1, the same in every replication.</source>
      <translation>Die Verbesserung beträgt %1, in jeder Replikation gleich.</translation>
    </message>
    <message>
      <source>The gain is not significant: it may be noise. More budget or more than %1 confirming replications would tell.</source>
      <translation>Die Verbesserung ist nicht signifikant: Sie kann Rauschen sein. Mehr Budget oder mehr als %1 Replikationen zur Bestätigung würden das klären.</translation>
    </message>
    <message>
      <source>The gain was %1 in a single replication, which gives no interval.</source>
      <translation>Die Verbesserung betrug %1 in einer einzigen Replikation, die kein Intervall ergibt.</translation>
    </message>
    <message>
      <source>The greatest level, for each thing that is counted.</source>
      <translation>Der größte Bestand, für jedes gezählte Gut.</translation>
    </message>
    <message>
      <source>The greatest value that the search may try.</source>
      <translation>Der größte Wert, den die Suche probieren darf.</translation>
    </message>
    <message>
      <source>The grid is not complete: there is no row for %1.</source>
      <translation>Das Raster ist unvollständig: Es gibt keine Zeile für %1.</translation>
    </message>
    <message>
      <source>The headings were read from this line and the next.</source>
      <translation>Die Überschriften wurden aus dieser und der nächsten Zeile gelesen.</translation>
    </message>
    <message>
      <source>The imported table</source>
      <translation>Die importierte Tabelle</translation>
    </message>
    <message>
      <source>The initial level lies outside the bounds.</source>
      <translation>Der Anfangsbestand liegt außerhalb der Grenzen.</translation>
    </message>
    <message>
      <source>The interrupted run is another one. %1 Leave out --resume to start this one beside it, or go on with that one by 'ridgeline-cli resume'.</source>
      <translation>Der unterbrochene Lauf ist ein anderer. %1 Lassen Sie --resume weg, um diesen daneben zu starten, oder setzen Sie jenen mit „ridgeline-cli resume“ fort.</translation>
    </message>
    <message>
      <source>The journal of the interrupted run is damaged.</source>
      <translation>Das Journal des unterbrochenen Laufs ist beschädigt.</translation>
    </message>
    <message>
      <source>The key '%1' is unknown here.</source>
      <translation>Der Schlüssel „%1“ ist hier unbekannt.</translation>
    </message>
    <message>
      <source>The keys of the JSON object that the program prints as its last line.</source>
      <translation>Die Schlüssel des JSON-Objekts, das das Programm als letzte Zeile ausgibt.</translation>
    </message>
    <message>
      <source>The kind has no effect: only a server with a set-up time or an order reads it.</source>
      <translation>Die Art hat keine Wirkung: Nur ein Server mit Rüstzeit oder Reihenfolge liest sie.</translation>
    </message>
    <message>
      <source>The kind that each place is set up for at the start. Empty: 0.</source>
      <translation>Die Art, für die jeder Platz zu Beginn gerüstet ist. Leer: 0.</translation>
    </message>
    <message>
      <source>The kriging surface explains next to nothing</source>
      <translation>Die Kriging-Fläche erklärt fast nichts</translation>
    </message>
    <message>
      <source>The kriging surface is surer than it should be</source>
      <translation>Die Kriging-Fläche ist sich zu sicher</translation>
    </message>
    <message>
      <source>The kriging surface is untested</source>
      <translation>Die Kriging-Fläche ist ungeprüft</translation>
    </message>
    <message>
      <source>The kriging surface predicts well</source>
      <translation>Die Kriging-Fläche sagt gut vorher</translation>
    </message>
    <message>
      <source>The language changes when Ridgeline next starts.</source>
      <translation>Die Sprache wechselt beim nächsten Start von Ridgeline.</translation>
    </message>
    <message>
      <source>The language of all texts (default: the system's)</source>
      <translation>Die Sprache aller Texte (Standard: die des Systems)</translation>
    </message>
    <message>
      <source>The largest difference between the share of values below any limit and the share that the distribution expects there (Kolmogorov's D).</source>
      <translation>Der größte Unterschied zwischen dem Anteil der Werte unter einer Grenze und dem Anteil, den die Verteilung dort erwartet (Kolmogorows D).</translation>
    </message>
    <message>
      <source>The last fit of %1, in step %2</source>
      <translation>Die letzte Anpassung von %1, in Schritt %2</translation>
    </message>
    <message>
      <source>The last hour must come after the first.</source>
      <translation>Die letzte Stunde muss nach der ersten liegen.</translation>
    </message>
    <message>
      <source>The least level, for each thing that is counted.</source>
      <translation>Der kleinste Bestand, für jedes gezählte Gut.</translation>
    </message>
    <message>
      <source>The least value that the search may try.</source>
      <translation>Der kleinste Wert, den die Suche probieren darf.</translation>
    </message>
    <message>
      <source>The levels of '%1' were read as -1 for low and 1 for high.</source>
      <translation>Die Stufen von „%1“ wurden als -1 für niedrig und 1 für hoch gelesen.</translation>
    </message>
    <message>
      <source>The line of the headings, or 0 for none (default: detected)</source>
      <translation>Die Zeile der Überschriften oder 0 für keine (Standard: wird erkannt)</translation>
    </message>
    <message>
      <source>The lines come from a single replication.</source>
      <translation>Die Linien stammen aus einer einzigen Replikation.</translation>
    </message>
    <message>
      <source>The log is shorter than a week, so every day gets the same rates. Hours that it does not cover count as closed.</source>
      <translation>Das Protokoll ist kürzer als eine Woche, also erhält jeder Tag dieselben Raten. Stunden, die es nicht abdeckt, gelten als geschlossen.</translation>
    </message>
    <message>
      <source>The log is shorter than a week, so it can only give the rates of a day.</source>
      <translation>Das Protokoll ist kürzer als eine Woche und kann daher nur die Raten eines Tages liefern.</translation>
    </message>
    <message>
      <source>The log spans more than a hundred years. Look for a wrong date.</source>
      <translation>Das Protokoll reicht über mehr als hundert Jahre. Suchen Sie nach einem falschen Datum.</translation>
    </message>
    <message>
      <source>The longest run, in durations of the model (default 5000)</source>
      <translation>Der längste Lauf, in Vielfachen der Modelldauer (Standard: 5000)</translation>
    </message>
    <message>
      <source>The longest that a process waits. Empty: without end.</source>
      <translation>Wie lange ein Prozess höchstens wartet. Leer: unbegrenzt.</translation>
    </message>
    <message>
      <source>The longest time between arrivals is %1, far more than the others. It may span closed hours, which cannot be told from plain numbers.</source>
      <translation>Die längste Zwischenankunftszeit ist %1, weit mehr als die anderen. Sie reicht vielleicht über Schließzeiten, die sich an bloßen Zahlen nicht erkennen lassen.</translation>
    </message>
    <message>
      <source>The low end of a coding must be below its high end.</source>
      <translation>Das untere Ende einer Kodierung muss unter dem oberen liegen.</translation>
    </message>
    <message>
      <source>The lower bound %1 is above the upper bound %2.</source>
      <translation>Die Untergrenze %1 liegt über der Obergrenze %2.</translation>
    </message>
    <message>
      <source>The lower bounds, upper bounds and initial levels of a counter must be lists of the same length.</source>
      <translation>Untergrenzen, Obergrenzen und Anfangsbestände eines Zählers müssen gleich lange Listen sein.</translation>
    </message>
    <message>
      <source>The lowest is looked at first. Empty: the oldest.</source>
      <translation>Der kleinste Wert kommt zuerst. Leer: der älteste Prozess.</translation>
    </message>
    <message>
      <source>The map needs two factors whose values form a full grid.</source>
      <translation>Die Karte braucht zwei Faktoren, deren Werte ein vollständiges Raster bilden.</translation>
    </message>
    <message>
      <source>The mark in '%1' was read as a decimal mark. If it parts thousands, choose the decimal mark.</source>
      <translation>Das Zeichen in „%1“ wurde als Dezimalzeichen gelesen. Falls es Tausender trennt, wählen Sie das Dezimalzeichen.</translation>
    </message>
    <message>
      <source>The maximum can be trusted: the surface fits, and peaks within the data.</source>
      <translation>Das Maximum ist verlässlich: Die Fläche passt und hat ihren Gipfel innerhalb der Daten.</translation>
    </message>
    <message>
      <source>The mean as replications come in, with its 95% interval</source>
      <translation>Der Mittelwert im Lauf der Replikationen, mit 95%-Intervall</translation>
    </message>
    <message>
      <source>The mean lead time is %1, with hardly any waiting.</source>
      <translation>Die mittlere Durchlaufzeit ist %1, fast ohne Warten.</translation>
    </message>
    <message>
      <source>The mean lead time is %1. %2 of it is waiting, most at '%3'.</source>
      <translation>Die mittlere Durchlaufzeit ist %1. Davon sind %2 Warten, am meisten bei „%3“.</translation>
    </message>
    <message>
      <source>The mean over the replications, and its 95% confidence interval.</source>
      <translation>Der Mittelwert über die Replikationen und sein 95%-Konfidenzintervall.</translation>
    </message>
    <message>
      <source>The mean over the replications, with its 95% interval.</source>
      <translation>Der Mittelwert über die Replikationen mit seinem 95%-Intervall.</translation>
    </message>
    <message>
      <source>The mean square divided by that of the noise. Near 1, the row is only noise.</source>
      <translation>Das mittlere Quadrat, geteilt durch das des Rauschens. Nahe 1 ist die Zeile nur Rauschen.</translation>
    </message>
    <message>
      <source>The mean time before service starts.</source>
      <translation>Die mittlere Zeit bis zum Beginn der Bedienung.</translation>
    </message>
    <message>
      <source>The mean time from coming to leaving, with all waits.</source>
      <translation>Die mittlere Zeit vom Kommen bis zum Gehen, mit allen Wartezeiten.</translation>
    </message>
    <message>
      <source>The mean wait there is %1.</source>
      <translation>Die mittlere Wartezeit beträgt dort %1.</translation>
    </message>
    <message>
      <source>The mean, and the half width of its 95% interval.</source>
      <translation>Der Mittelwert und die halbe Breite seines 95%-Intervalls.</translation>
    </message>
    <message>
      <source>The measure over time</source>
      <translation>Die Kennzahl im Zeitverlauf</translation>
    </message>
    <message>
      <source>The measure that must have settled. model.population is the number of processes in the whole model.</source>
      <translation>Die Kennzahl, die eingeschwungen sein muss. model.population ist die Zahl der Prozesse im gesamten Modell.</translation>
    </message>
    <message>
      <source>The method '%1' can solve this problem.</source>
      <translation>Das Verfahren „%1“ kann dieses Problem lösen.</translation>
    </message>
    <message>
      <source>The method '%1' has no option '%2'.</source>
      <translation>Das Verfahren „%1“ hat keine Option „%2“.</translation>
    </message>
    <message>
      <source>The method has fitted no surface to this response. This polynomial is fitted to the %1 observations nearest to the best design.</source>
      <translation>Das Verfahren hat für diese Zielgröße keine Fläche angepasst. Dieses Polynom ist an die %1 Beobachtungen angepasst, die der besten Variante am nächsten liegen.</translation>
    </message>
    <message>
      <source>The minimum can be trusted: the surface fits, and is lowest within the data.</source>
      <translation>Das Minimum ist verlässlich: Die Fläche passt und hat ihren tiefsten Punkt innerhalb der Daten.</translation>
    </message>
    <message>
      <source>The model</source>
      <translation>Das Modell</translation>
    </message>
    <message>
      <source>The model counts in %1, and the log was counted in %2.</source>
      <translation>Das Modell zählt in %1, und das Protokoll wurde in %2 gezählt.</translation>
    </message>
    <message>
      <source>The model counts this time in %1, but its unit says %2. Change the unit, or divide the value by 1 %2.</source>
      <translation>Das Modell zählt diese Zeit in %1, als Einheit steht aber %2. Ändern Sie die Einheit, oder teilen Sie den Wert durch 1 %2.</translation>
    </message>
    <message>
      <source>The model had not settled after half of the run, at %1. Try a longer duration. If a queue keeps growing, no warm-up is long enough.</source>
      <translation>Das Modell war nach der Hälfte des Laufs, bei %1, noch nicht eingeschwungen. Versuchen Sie eine längere Dauer. Wächst eine Warteschlange ständig, reicht keine Einschwingzeit aus.</translation>
    </message>
    <message>
      <source>The model has %1 elements over all unit instances. The limit is %2.</source>
      <translation>Das Modell hat über alle Instanzen %1 Elemente. Die Grenze liegt bei %2.</translation>
    </message>
    <message>
      <source>The model has %1 unit instances. The limit is %2.</source>
      <translation>Das Modell hat %1 Instanzen von Einheiten. Die Grenze liegt bei %2.</translation>
    </message>
    <message>
      <source>The model has changed since the simulation began.</source>
      <translation>Das Modell wurde seit Beginn der Simulation geändert.</translation>
    </message>
    <message>
      <source>The model has changed since. What has been renamed or removed is not shown.</source>
      <translation>Das Modell wurde seither geändert. Was umbenannt oder entfernt wurde, wird nicht gezeigt.</translation>
    </message>
    <message>
      <source>The model has no output '%1'.</source>
      <translation>Das Modell hat keine Kennzahl „%1“.</translation>
    </message>
    <message>
      <source>The model has no output '%1': an index is out of range.</source>
      <translation>Das Modell hat keine Ausgabe „%1“: Ein Index liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
      <source>The model has no queue.</source>
      <translation>Das Modell hat keine Warteschlange.</translation>
    </message>
    <message>
      <source>The model has no times to measure yet.</source>
      <translation>Das Modell hat noch keine Zeiten, die sich messen lassen.</translation>
    </message>
    <message>
      <source>The model now has this warm-up.</source>
      <translation>Das Modell hat jetzt diese Einschwingzeit.</translation>
    </message>
    <message>
      <source>The model's time 0 is midnight.</source>
      <translation>Die Zeit 0 des Modells ist Mitternacht.</translation>
    </message>
    <message>
      <source>The model's time unit is now %1.</source>
      <translation>Die Zeiteinheit des Modells ist nun %1.</translation>
    </message>
    <message>
      <source>The modelling language</source>
      <translation>Die Modellierungssprache</translation>
    </message>
    <message>
      <source>The moment for time 0 changed nothing: no dates are counted from it.</source>
      <translation>Der Zeitpunkt für die Zeit 0 hat nichts geändert: Keine Daten werden von ihm aus gezählt.</translation>
    </message>
    <message>
      <source>The moment that is time 0 (default: the midnight before the earliest date)</source>
      <translation>Der Zeitpunkt, der als Zeit 0 gilt (Standard: Mitternacht vor dem frühesten Datum)</translation>
    </message>
    <message>
      <source>The most events (default 100000)</source>
      <translation>Höchstzahl der Ereignisse (Standard: 100000)</translation>
    </message>
    <message>
      <source>The most informative points for a surface, when you can afford only so many.</source>
      <translation>Die aussagekräftigsten Punkte für eine Fläche, wenn ihre Zahl begrenzt ist.</translation>
    </message>
    <message>
      <source>The most replications that the search may use</source>
      <translation>Wie viele Replikationen die Suche höchstens nutzen darf</translation>
    </message>
    <message>
      <source>The most replications that the search may use.</source>
      <translation>Wie viele Replikationen die Suche höchstens nutzen darf.</translation>
    </message>
    <message>
      <source>The most telling fit around the answer, to the %1 observations nearest to it. Step back on the timeline for the search's own surfaces.</source>
      <translation>Die aussagekräftigste Anpassung um die Antwort, an die %1 nächstliegenden Beobachtungen. Die Flächen der Suche selbst zeigt ein Schritt zurück auf der Zeitleiste.</translation>
    </message>
    <message>
      <source>The name '%1' already means something else at %2.</source>
      <translation>Der Name „%1“ bedeutet bei %2 schon etwas anderes.</translation>
    </message>
    <message>
      <source>The name '%1' is already in use here.</source>
      <translation>Der Name „%1“ ist hier schon vergeben.</translation>
    </message>
    <message>
      <source>The name '%1' is taken.</source>
      <translation>Der Name „%1“ ist vergeben.</translation>
    </message>
    <message>
      <source>The name '%1' is unknown.</source>
      <translation>Der Name „%1“ ist unbekannt.</translation>
    </message>
    <message>
      <source>The name '%1' is used twice.</source>
      <translation>Der Name „%1“ kommt doppelt vor.</translation>
    </message>
    <message>
      <source>The name of a picture must end in .svg, .png or .pdf.</source>
      <translation>Der Name eines Bildes muss auf .svg, .png oder .pdf enden.</translation>
    </message>
    <message>
      <source>The name of a table belongs here.</source>
      <translation>Hierher gehört der Name einer Tabelle.</translation>
    </message>
    <message>
      <source>The names of the caller's arguments.</source>
      <translation>Die Namen der Argumente des Aufrufers.</translation>
    </message>
    <message>
      <source>The nearer the points are to the line, the more the surface explains.</source>
      <translation>Je näher die Punkte an der Geraden liegen, desto mehr erklärt die Fläche.</translation>
    </message>
    <message>
      <source>The noise hides the factors' effects: that takes more budget, or longer replications.</source>
      <translation>Das Rauschen verdeckt die Wirkung der Faktoren: Dafür braucht es mehr Budget oder längere Replikationen.</translation>
    </message>
    <message>
      <source>The number of entries is a whole number from 1 to %1.</source>
      <translation>Die Zahl der Einträge ist eine ganze Zahl von 1 bis %1.</translation>
    </message>
    <message>
      <source>The numbers that the search may try, such as the sizes on offer.</source>
      <translation>Die Zahlen, die die Suche probieren darf, etwa die lieferbaren Größen.</translation>
    </message>
    <message>
      <source>The numbers were taken as they are, since their headings name no unit of time. The chosen unit changed nothing.</source>
      <translation>Die Zahlen wurden genommen, wie sie sind, da ihre Überschriften keine Zeiteinheit nennen. Die gewählte Einheit hat nichts geändert.</translation>
    </message>
    <message>
      <source>The objective is on the Problem page.</source>
      <translation>Das Ziel steht auf der Seite „Problem“.</translation>
    </message>
    <message>
      <source>The objective, %1, falls from %2 to %3.</source>
      <translation>Der Zielwert (%1) sinkt von %2 auf %3.</translation>
    </message>
    <message>
      <source>The objective, %1, is %2.</source>
      <translation>Der Zielwert (%1) beträgt %2.</translation>
    </message>
    <message>
      <source>The objective, %1, rises from %2 to %3.</source>
      <translation>Der Zielwert (%1) steigt von %2 auf %3.</translation>
    </message>
    <message>
      <source>The objective, %1, stays at %2.</source>
      <translation>Der Zielwert (%1) bleibt bei %2.</translation>
    </message>
    <message>
      <source>The one that must be precise.</source>
      <translation>Die Zielgröße, die genau sein muss.</translation>
    </message>
    <message>
      <source>The optimum is plausible, but the fit cannot be checked without more runs.</source>
      <translation>Das Optimum ist plausibel, doch ohne weitere Versuche lässt sich die Anpassung nicht prüfen.</translation>
    </message>
    <message>
      <source>The order takes the place of the discipline. To serve by priority, read 'priority' in the order.</source>
      <translation>Die Reihenfolge ersetzt die Disziplin. Um nach Priorität zu bedienen, lesen Sie „priority“ in der Reihenfolge.</translation>
    </message>
    <message>
      <source>The output cannot be written.</source>
      <translation>Die Ausgabe lässt sich nicht schreiben.</translation>
    </message>
    <message>
      <source>The output of each replication is kept in %1</source>
      <translation>Die Ausgabe jeder Replikation liegt in %1</translation>
    </message>
    <message>
      <source>The output to judge by (default model.population)</source>
      <translation>Die maßgebliche Kennzahl (Standard: model.population)</translation>
    </message>
    <message>
      <source>The parameter '%1' needs a value.</source>
      <translation>Der Parameter „%1“ braucht einen Wert.</translation>
    </message>
    <message>
      <source>The patience has no effect: this service starts at once.</source>
      <translation>Die Geduld hat keine Wirkung: Dieser Dienst beginnt sofort.</translation>
    </message>
    <message>
      <source>The pattern of runs that measures the slopes. A simplex needs the fewest runs; a factorial design is less misled by curvature.</source>
      <translation>Das Muster der Versuche, das die Steigungen misst. Ein Simplex braucht die wenigsten Versuche; ein faktorieller Plan lässt sich von Krümmung weniger täuschen.</translation>
    </message>
    <message>
      <source>The pattern of runs. The equiradial and biradial simplex designs need the fewest runs; the central composite design estimates more precisely.</source>
      <translation>Das Muster der Versuche. Die äquiradialen und biradialen Simplexpläne brauchen die wenigsten Versuche; der zentral zusammengesetzte Plan schätzt genauer.</translation>
    </message>
    <message>
      <source>The period only repeats a timetable or a table of rates.</source>
      <translation>Die Periode wiederholt nur einen Fahrplan oder eine Tabelle mit Raten.</translation>
    </message>
    <message>
      <source>The picture is in %1.</source>
      <translation>Das Bild liegt in %1.</translation>
    </message>
    <message>
      <source>The picture was not saved</source>
      <translation>Das Bild wurde nicht gespeichert</translation>
    </message>
    <message>
      <source>The place where all vehicles start. Empty: the first.</source>
      <translation>Der Ort, an dem alle Fahrzeuge beginnen. Leer: der erste.</translation>
    </message>
    <message>
      <source>The point where it is level lies outside the data. That is an extrapolation: try it before you rely on it.</source>
      <translation>Ihr stationärer Punkt liegt außerhalb der Daten. Das ist eine Extrapolation: Erproben Sie ihn, bevor Sie sich darauf verlassen.</translation>
    </message>
    <message>
      <source>The point where it is level lies within the data.</source>
      <translation>Ihr stationärer Punkt liegt innerhalb der Daten.</translation>
    </message>
    <message>
      <source>The polynomial drawn here only sums up the data near the best design (R² is %1).</source>
      <translation>Das hier gezeichnete Polynom fasst nur die Daten nahe der besten Variante zusammen (R² ist %1).</translation>
    </message>
    <message>
      <source>The precision was not reached, or the batches still depend on each other. So far %1 is %2 ± %3 with %4% confidence, after %5 in batches of %6.</source>
      <translation>Die Genauigkeit wurde nicht erreicht, oder die Abschnitte hängen noch voneinander ab. Bisher beträgt %1 %2 ± %3 mit %4 % Konfidenz, nach %5 in Abschnitten von %6.</translation>
    </message>
    <message>
      <source>The priority has no effect: only a server with the discipline priority or preemptive, or with an order, reads it.</source>
      <translation>Die Priorität hat keine Wirkung: Nur ein Server mit der Disziplin priority oder preemptive oder mit einer Reihenfolge liest sie.</translation>
    </message>
    <message>
      <source>The probabilities add up to %1, which is more than 1.</source>
      <translation>Die Wahrscheinlichkeiten ergeben zusammen %1, also mehr als 1.</translation>
    </message>
    <message>
      <source>The probabilities add up to %1. Make them add up to 1 (a third can be written 1/3), or say where the other processes go.</source>
      <translation>Die Wahrscheinlichkeiten ergeben zusammen %1. Lassen Sie sie zusammen 1 ergeben (ein Drittel lässt sich als 1/3 schreiben), oder geben Sie an, wohin die übrigen Prozesse gehen.</translation>
    </message>
    <message>
      <source>The process chain comes back if you switch back, but it is not saved with this kind of model.</source>
      <translation>Die Prozesskette kehrt beim Zurückwechseln wieder, wird mit dieser Modellart aber nicht gespeichert.</translation>
    </message>
    <message>
      <source>The profiles would have more than %1 values, which is the limit.</source>
      <translation>Die Profile hätten mehr als %1 Werte; das ist die Grenze.</translation>
    </message>
    <message>
      <source>The program '%1' is not there, or may not be run.</source>
      <translation>Das Programm „%1“ fehlt oder darf nicht ausgeführt werden.</translation>
    </message>
    <message>
      <source>The program did not start: %1</source>
      <translation>Das Programm ist nicht gestartet: %1</translation>
    </message>
    <message>
      <source>The program failed, and the disk of %1 is full.</source>
      <translation>Das Programm ist fehlgeschlagen, und der Datenträger von %1 ist voll.</translation>
    </message>
    <message>
      <source>The program starts in %1, and misses '%2' there. Its last message: %3</source>
      <translation>Das Programm startet in %1 und findet dort „%2“ nicht. Seine letzte Meldung: %3</translation>
    </message>
    <message>
      <source>The program's last line must be a JSON object of its outputs, such as {"wait": 3.2}. Each replication's output is kept: see Experiment &gt; Output of replications.</source>
      <translation>Die letzte Zeile des Programms muss ein JSON-Objekt mit seinen Ausgaben sein, etwa {"wait": 3.2}. Die Ausgabe jeder Replikation wird aufbewahrt: siehe Experiment &gt; Ausgabe der Replikationen.</translation>
    </message>
    <message>
      <source>The program's output</source>
      <translation>Die Ausgabe des Programms</translation>
    </message>
    <message>
      <source>The program's output cannot be kept in %1: %2</source>
      <translation>Die Ausgabe des Programms lässt sich nicht in %1 ablegen: %2</translation>
    </message>
    <message>
      <source>The project has a name 'copy' of its own, so here that is not the number of the copy.</source>
      <translation>Das Projekt hat einen eigenen Namen „copy“; hier ist das also nicht die Nummer der Kopie.</translation>
    </message>
    <message>
      <source>The project has a unit type '%1' of its own. Give that another name first.</source>
      <translation>Das Projekt hat einen eigenen Einheitentyp „%1“. Benennen Sie diesen erst um.</translation>
    </message>
    <message>
      <source>The project has changed since this run began (%1). The run would go on with the project as it was then.</source>
      <translation>Das Projekt hat sich seit dem Beginn dieses Laufs geändert (%1). Der Lauf würde mit dem damaligen Projekt fortgesetzt.</translation>
    </message>
    <message>
      <source>The project has changed since this run. Its designs are shown as they were run.</source>
      <translation>Das Projekt hat sich seit diesem Lauf geändert. Seine Varianten werden gezeigt, wie sie gelaufen sind.</translation>
    </message>
    <message>
      <source>The project has changed since this run:</source>
      <translation>Das Projekt hat sich seit diesem Lauf geändert:</translation>
    </message>
    <message>
      <source>The project has changed since, at %1.</source>
      <translation>Das Projekt hat sich seitdem geändert, bei %1.</translation>
    </message>
    <message>
      <source>The project has no constraint, so the only limit is that no work piles up.</source>
      <translation>Das Projekt hat keine Nebenbedingung; die einzige Grenze ist daher, dass sich keine Arbeit staut.</translation>
    </message>
    <message>
      <source>The project has no scenario '%1'. Write a new one as NAME:a=1,b=2.</source>
      <translation>Das Projekt hat kein Szenario „%1“. Schreiben Sie ein neues als NAME:a=1,b=2.</translation>
    </message>
    <message>
      <source>The project has no scenarios. Write one as NAME:a=1,b=2.</source>
      <translation>Das Projekt hat keine Szenarien. Schreiben Sie eines als NAME:a=1,b=2.</translation>
    </message>
    <message>
      <source>The project is not saved</source>
      <translation>Das Projekt ist nicht gespeichert</translation>
    </message>
    <message>
      <source>The project is past the limit of %1 factors.</source>
      <translation>Das Projekt überschreitet die Grenze von %1 Faktoren.</translation>
    </message>
    <message>
      <source>The project now</source>
      <translation>Das Projekt jetzt</translation>
    </message>
    <message>
      <source>The project starts from these settings already.</source>
      <translation>Das Projekt geht schon von diesen Einstellungen aus.</translation>
    </message>
    <message>
      <source>The project to write</source>
      <translation>Das zu schreibende Projekt</translation>
    </message>
    <message>
      <source>The queue at %1 has no clear peak. Its mean length is %2.</source>
      <translation>Die Warteschlange bei %1 hat keine deutliche Spitze. Ihre mittlere Länge ist %2.</translation>
    </message>
    <message>
      <source>The queue at %1 is longest from %2 to %3, with a mean length of %4.</source>
      <translation>Die Warteschlange bei %1 ist von %2 bis %3 am längsten, mit einer mittleren Länge von %4.</translation>
    </message>
    <message>
      <source>The ranges are a rough guide: no simple surface fits the designs nearby well.</source>
      <translation>Die Bereiche sind nur ein grober Anhalt: Keine einfache Fläche passt gut zu den benachbarten Varianten.</translation>
    </message>
    <message>
      <source>The ranges are predicted by a fit to the designs nearby, and not confirmed.</source>
      <translation>Die Bereiche sind Vorhersagen einer Anpassung an die benachbarten Varianten und nicht bestätigt.</translation>
    </message>
    <message>
      <source>The ranges are predicted by the search's last surfaces, and not confirmed.</source>
      <translation>Die Bereiche sind Vorhersagen der letzten Flächen der Suche und nicht bestätigt.</translation>
    </message>
    <message>
      <source>The ranking: Schwarz's criterion, which weighs the likelihood against the number of parameters. Under 2 is as good as the best, and over 10 is clearly worse.</source>
      <translation>Die Rangfolge: das Schwarz-Kriterium, das die Likelihood gegen die Zahl der Parameter abwägt. Unter 2 ist so gut wie die beste Verteilung, über 10 klar schlechter.</translation>
    </message>
    <message>
      <source>The rate of arrivals varies over the day, so one distribution misses the peaks. Learn the rates for each hour from the log instead.</source>
      <translation>Die Ankunftsrate schwankt über den Tag, also verfehlt eine einzige Verteilung die Spitzen. Lernen Sie stattdessen die Raten jeder Stunde aus dem Protokoll.</translation>
    </message>
    <message>
      <source>The rates repeat each day or week (default: week, if the log has one)</source>
      <translation>Die Raten wiederholen sich täglich (day) oder wöchentlich (week; Vorgabe, wenn das Protokoll eine Woche umfasst)</translation>
    </message>
    <message>
      <source>The recommended settings are better than the start.</source>
      <translation>Die empfohlenen Einstellungen sind besser als der Start.</translation>
    </message>
    <message>
      <source>The recommended settings keep up with the work. The start is overloaded.</source>
      <translation>Die empfohlenen Einstellungen bewältigen die Arbeit. Der Start ist überlastet.</translation>
    </message>
    <message>
      <source>The recommended settings meet the constraints. The start does not.</source>
      <translation>Die Empfehlung erfüllt die Nebenbedingungen, der Start nicht.</translation>
    </message>
    <message>
      <source>The record ends at: %1</source>
      <translation>Ende der Aufzeichnung: %1</translation>
    </message>
    <message>
      <source>The replications of the first round.</source>
      <translation>Die Replikationen der ersten Runde.</translation>
    </message>
    <message>
      <source>The report is being made…</source>
      <translation>Der Bericht wird erstellt…</translation>
    </message>
    <message>
      <source>The response '%1' is no measure of the model. Ctrl+Space lists those.</source>
      <translation>Die Zielgröße „%1“ ist keine Kennzahl des Modells. Strg+Leertaste listet diese auf.</translation>
    </message>
    <message>
      <source>The response '%1' is worked out from a measure. Write the measure itself here: %2.</source>
      <translation>Die Zielgröße „%1“ wird aus einer Kennzahl berechnet. Schreiben Sie hier die Kennzahl selbst: %2.</translation>
    </message>
    <message>
      <source>The response '%1' must be mended first.</source>
      <translation>Die Zielgröße „%1“ muss zuerst berichtigt werden.</translation>
    </message>
    <message>
      <source>The response has the same value in every run, so there is nothing to explain.</source>
      <translation>Die Zielgröße hat in jedem Lauf denselben Wert, also gibt es nichts zu erklären.</translation>
    </message>
    <message>
      <source>The response is the share of the processes that stay within this limit.</source>
      <translation>Die Zielgröße ist der Anteil der Prozesse, die diese Grenze einhalten.</translation>
    </message>
    <message>
      <source>The response is the value that this share of the processes stays within.</source>
      <translation>Die Zielgröße ist der Wert, den dieser Anteil der Prozesse einhält.</translation>
    </message>
    <message>
      <source>The response keeps changing along the ridge, and levels off only outside the data, if at all. Explore along the ridge before you settle on a point.</source>
      <translation>Die Zielgröße ändert sich entlang des Grats weiter und flacht allenfalls außerhalb der Daten ab. Erkunden Sie den Grat, bevor Sie sich auf einen Punkt festlegen.</translation>
    </message>
    <message>
      <source>The response that the plots show</source>
      <translation>Die Zielgröße, die die Grafiken zeigen</translation>
    </message>
    <message>
      <source>The responses come from %1 replications on fresh random numbers.</source>
      <translation>Die Zielgrößen stammen aus %1 Replikationen mit frischen Zufallszahlen.</translation>
    </message>
    <message>
      <source>The ridge path is the best point at each distance from the centre.</source>
      <translation>Der Gratpfad ist der beste Punkt in jedem Abstand vom Zentrum.</translation>
    </message>
    <message>
      <source>The roster and its service level are on the Problem page. Press Run to fill it in.</source>
      <translation>Der Dienstplan und sein Servicegrad stehen auf der Seite „Problem“. Starten Sie einen Lauf, um ihn auszufüllen.</translation>
    </message>
    <message>
      <source>The row has no value for the factor '%1'.</source>
      <translation>Die Zeile hat keinen Wert für den Faktor „%1“.</translation>
    </message>
    <message>
      <source>The rows have %1 numbers each, but there are %2 columns.</source>
      <translation>Die Zeilen haben je %1 Zahlen, es gibt aber %2 Spalten.</translation>
    </message>
    <message>
      <source>The run can then not be resumed. What it shows in the list of runs stays.</source>
      <translation>Der Lauf lässt sich dann nicht mehr fortsetzen. Was er in der Liste der Läufe zeigt, bleibt erhalten.</translation>
    </message>
    <message>
      <source>The run failed</source>
      <translation>Der Lauf ist fehlgeschlagen</translation>
    </message>
    <message>
      <source>The run failed: %1</source>
      <translation>Der Lauf ist fehlgeschlagen: %1</translation>
    </message>
    <message>
      <source>The run gave no result.</source>
      <translation>Der Lauf brachte kein Ergebnis.</translation>
    </message>
    <message>
      <source>The run has no result yet.</source>
      <translation>Der Lauf hat noch kein Ergebnis.</translation>
    </message>
    <message>
      <source>The run has results for '%1' at too few designs to fit a surface.</source>
      <translation>Der Lauf hat für „%1“ Ergebnisse bei zu wenigen Varianten, um eine Fläche anzupassen.</translation>
    </message>
    <message>
      <source>The run is going on. Its results come here when it ends.</source>
      <translation>Der Lauf dauert an. Seine Ergebnisse erscheinen hier, sobald er endet.</translation>
    </message>
    <message>
      <source>The run is no longer in the file.</source>
      <translation>Der Lauf ist nicht mehr in der Datei.</translation>
    </message>
    <message>
      <source>The run is not saved. %1</source>
      <translation>Der Lauf ist nicht gespeichert. %1</translation>
    </message>
    <message>
      <source>The run is saved without its profiles. A report makes them when it needs them.</source>
      <translation>Der Lauf wird ohne seine Profile gespeichert. Ein Bericht erzeugt sie, wenn er sie braucht.</translation>
    </message>
    <message>
      <source>The run is still going on, or was interrupted. Its figures may change.</source>
      <translation>Der Lauf dauert noch an oder wurde unterbrochen. Seine Zahlen können sich ändern.</translation>
    </message>
    <message>
      <source>The run simulated %1 designs in %2 replications.</source>
      <translation>Der Lauf simulierte %1 Varianten in %2 Replikationen.</translation>
    </message>
    <message>
      <source>The run was stopped before its end.</source>
      <translation>Der Lauf wurde vorzeitig gestoppt.</translation>
    </message>
    <message>
      <source>The run was stopped before its end. Its figures are not confirmed, and better settings may exist: continue it.</source>
      <translation>Der Lauf wurde vor seinem Ende gestoppt. Seine Zahlen sind nicht bestätigt, und es kann bessere Einstellungen geben: Setzen Sie ihn fort.</translation>
    </message>
    <message>
      <source>The runs from which each step fits its planes (N). It takes at least one more than there are factors.</source>
      <translation>Die Versuche, an die jeder Schritt seine Ebenen anpasst (N). Nötig ist mindestens einer mehr, als es Faktoren gibt.</translation>
    </message>
    <message>
      <source>The same random numbers at every point</source>
      <translation>Überall dieselben Zufallszahlen</translation>
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation>Derselbe Seed ergibt dasselbe Ergebnis.</translation>
    </message>
    <message>
      <source>The same seed gives the same run, digit for digit. Another shows how much luck there is in the answer.</source>
      <translation>Derselbe Seed ergibt denselben Lauf, Ziffer für Ziffer. Ein anderer zeigt, wie viel Zufall in der Lösung steckt.</translation>
    </message>
    <message>
      <source>The scenario '%1' has these settings.</source>
      <translation>Das Szenario „%1“ hat diese Einstellungen.</translation>
    </message>
    <message>
      <source>The scenario less the baseline, replication by replication on the same random numbers. For each response, all intervals hold together with 95% confidence.</source>
      <translation>Das Szenario abzüglich der Basis, Replikation für Replikation mit denselben Zufallszahlen. Je Zielgröße gelten alle Intervalle gemeinsam mit 95 % Konfidenz.</translation>
    </message>
    <message>
      <source>The scenario that the others are measured against (default: the project as it is)</source>
      <translation>Das Szenario, an dem die anderen gemessen werden (Standard: das Projekt, wie es ist)</translation>
    </message>
    <message>
      <source>The search</source>
      <translation>Die Suche</translation>
    </message>
    <message>
      <source>The search also ends when several regions in a row improve the objective by less than this, in its own unit. 0 turns the rule off.</source>
      <translation>Die Suche endet auch, wenn mehrere Regionen in Folge den Zielwert um weniger als dies verbessern, in dessen Einheit. 0 schaltet die Regel ab.</translation>
    </message>
    <message>
      <source>The search cannot start yet</source>
      <translation>Die Suche kann noch nicht beginnen</translation>
    </message>
    <message>
      <source>The search ends after this time. Leave the budget empty to use all of it.</source>
      <translation>Nach dieser Zeit endet die Suche. Lassen Sie das Budget leer, um die Zeit auszuschöpfen.</translation>
    </message>
    <message>
      <source>The search ends early when a stage moves the optimum by less than this share of each factor's range.</source>
      <translation>Die Suche endet vorzeitig, wenn eine Stufe das Optimum um weniger als diesen Anteil am Bereich jedes Faktors verschiebt.</translation>
    </message>
    <message>
      <source>The search ends once its region has shrunk to this share of each factor's range.</source>
      <translation>Die Suche endet, sobald ihre Region auf diesen Anteil am Bereich jedes Faktors geschrumpft ist.</translation>
    </message>
    <message>
      <source>The search has not ended. These are the best settings so far.</source>
      <translation>Die Suche ist nicht beendet. Dies sind die bisher besten Einstellungen.</translation>
    </message>
    <message>
      <source>The search has used %1 replications. How many more may it use?</source>
      <translation>Die Suche hat %1 Replikationen verbraucht. Wie viele weitere darf sie nutzen?</translation>
    </message>
    <message>
      <source>The search then chooses how many places %1 has in each hour, to give this service. A project without an objective gets the working hours as that.</source>
      <translation>Die Suche wählt dann, wie viele Plätze %1 in jeder Stunde hat, um diesen Service zu bieten. Ein Projekt ohne Ziel erhält die Arbeitsstunden als Ziel.</translation>
    </message>
    <message>
      <source>The search's own model: each design, predicted from the others.</source>
      <translation>Das Modell der Suche selbst: jede Variante, aus den übrigen vorhergesagt.</translation>
    </message>
    <message>
      <source>The server that holds the flow back: work waits for it, and it is the most taken up by work of its own.</source>
      <translation>Der Server, der den Fluss aufhält: Arbeit wartet auf ihn, und er ist am stärksten mit eigener Arbeit belegt.</translation>
    </message>
    <message>
      <source>The server, counter or nested unit that does the work.</source>
      <translation>Der Server, der Zähler oder das Modul, das die Arbeit leistet.</translation>
    </message>
    <message>
      <source>The service level is on the Problem page.</source>
      <translation>Der Servicegrad steht auf der Seite „Problem“.</translation>
    </message>
    <message>
      <source>The settings beside today's, the constraints, the bottleneck and the responses.</source>
      <translation>Die Einstellungen neben den heutigen, die Nebenbedingungen, der Engpass und die Zielgrößen.</translation>
    </message>
    <message>
      <source>The settings found do not meet all constraints.</source>
      <translation>Die gefundenen Einstellungen erfüllen nicht alle Nebenbedingungen.</translation>
    </message>
    <message>
      <source>The settings found hold up, but are not clearly better than the start.</source>
      <translation>Die gefundenen Einstellungen halten stand, sind aber nicht eindeutig besser als der Start.</translation>
    </message>
    <message>
      <source>The settings that the project starts from: today's.</source>
      <translation>Die Einstellungen, von denen das Projekt ausgeht: die heutigen.</translation>
    </message>
    <message>
      <source>The shape around the answer, and checks of the last fitted surfaces.</source>
      <translation>Die Form um die Antwort und Prüfungen der zuletzt angepassten Flächen.</translation>
    </message>
    <message>
      <source>The shape of the surface is not settled: noise could explain its curvature in at least one direction. More runs would tell an optimum from a ridge or a saddle.</source>
      <translation>Die Form der Fläche ist offen: Rauschen könnte ihre Krümmung in mindestens einer Richtung erklären. Mehr Versuche würden ein Optimum von einem Grat oder Sattel unterscheiden.</translation>
    </message>
    <message>
      <source>The shape of the surface is unknown: the data cannot tell all of its terms apart. Add runs at other settings before you rely on an optimum.</source>
      <translation>Die Form der Fläche ist unbekannt: Die Daten trennen nicht alle ihre Terme. Ergänzen Sie Versuche mit anderen Einstellungen, bevor Sie sich auf ein Optimum verlassen.</translation>
    </message>
    <message>
      <source>The share is a percentage, above 0 and up to 100.</source>
      <translation>Der Anteil wird in Prozent angegeben, über 0 und bis 100.</translation>
    </message>
    <message>
      <source>The share of the available capacity that is being set up. It is part of what is in use.</source>
      <translation>Der Anteil der verfügbaren Kapazität, der gerüstet wird. Er gehört zur Auslastung.</translation>
    </message>
    <message>
      <source>The share of the available capacity that is held by processes which queue elsewhere.</source>
      <translation>Der Anteil der verfügbaren Kapazität, den Prozesse belegen, die anderswo warten.</translation>
    </message>
    <message>
      <source>The share of the distance that is driven without a load.</source>
      <translation>Der Anteil der Strecke, der ohne Ladung gefahren wird.</translation>
    </message>
    <message>
      <source>The share of the time without failure or maintenance.</source>
      <translation>Der Anteil der Zeit ohne Ausfall oder Wartung.</translation>
    </message>
    <message>
      <source>The share of the variation that the surface explains.</source>
      <translation>Der Anteil der Streuung, den die Fläche erklärt.</translation>
    </message>
    <message>
      <source>The sheet of a workbook (default: the first with data)</source>
      <translation>Das Blatt einer Arbeitsmappe (Standard: das erste mit Daten)</translation>
    </message>
    <message>
      <source>The sheet of the workbook that holds the table.</source>
      <translation>Das Blatt der Arbeitsmappe, das die Tabelle enthält.</translation>
    </message>
    <message>
      <source>The simulated designs</source>
      <translation>Die simulierten Varianten</translation>
    </message>
    <message>
      <source>The size of a D-optimal design or a Latin hypercube</source>
      <translation>Die Größe eines D-optimalen Plans oder eines Latin Hypercube</translation>
    </message>
    <message>
      <source>The source that gets the rates (default: the only one)</source>
      <translation>Die Quelle, die die Raten erhält (Vorgabe: die einzige)</translation>
    </message>
    <message>
      <source>The standard deviation of the observations around the surface.</source>
      <translation>Die Standardabweichung der Beobachtungen um die Fläche.</translation>
    </message>
    <message>
      <source>The start</source>
      <translation>Der Start</translation>
    </message>
    <message>
      <source>The start %1 is outside the bounds %2 to %3.</source>
      <translation>Der Startwert %1 liegt außerhalb der Grenzen %2 bis %3.</translation>
    </message>
    <message>
      <source>The start did better than the settings found.</source>
      <translation>Der Start schnitt besser ab als die gefundenen Einstellungen.</translation>
    </message>
    <message>
      <source>The start does not stand out from the rest of the run, so no warm-up is needed.</source>
      <translation>Der Anfang hebt sich nicht vom Rest des Laufs ab, daher ist keine Einschwingzeit nötig.</translation>
    </message>
    <message>
      <source>The start has the better objective, and it is undecided whether it meets the constraints. Confirm with more replications before you give it up.</source>
      <translation>Der Start hat den besseren Zielwert, und ob er die Nebenbedingungen erfüllt, ist offen. Bestätigen Sie mit mehr Replikationen, bevor Sie ihn aufgeben.</translation>
    </message>
    <message>
      <source>The start of a range must be below its end.</source>
      <translation>Der Anfang eines Bereichs muss unter seinem Ende liegen.</translation>
    </message>
    <message>
      <source>The step is longer than the range, so the factor could not vary.</source>
      <translation>Die Schrittweite ist größer als der Bereich, sodass der Faktor sich nicht ändern könnte.</translation>
    </message>
    <message>
      <source>The step is too short. A profile may have %1 steps, and a replication %2.</source>
      <translation>Der Schritt ist zu kurz. Ein Profil darf %1 Schritte haben und eine Replikation %2.</translation>
    </message>
    <message>
      <source>The step is too small for this range. Leave it out to allow any number.</source>
      <translation>Die Schrittweite ist für diesen Bereich zu klein. Ohne sie ist jede Zahl erlaubt.</translation>
    </message>
    <message>
      <source>The stored run does not fit its project.</source>
      <translation>Der gespeicherte Lauf passt nicht zu seinem Projekt.</translation>
    </message>
    <message>
      <source>The stored run is damaged: %1</source>
      <translation>Der gespeicherte Lauf ist beschädigt: %1</translation>
    </message>
    <message>
      <source>The stretch must begin within the period, and be no longer than it. A night is from 22 to 30, in a period of 24.</source>
      <translation>Der Zeitraum muss in der Periode beginnen und darf nicht länger sein als sie. Eine Nacht reicht von 22 bis 30, bei einer Periode von 24.</translation>
    </message>
    <message>
      <source>The sum of squares for each degree of freedom.</source>
      <translation>Die Quadratsumme je Freiheitsgrad.</translation>
    </message>
    <message>
      <source>The surface does not curve, so it has no optimum inside the region.</source>
      <translation>Die Fläche ist nicht gekrümmt und hat daher kein Optimum innerhalb der Region.</translation>
    </message>
    <message>
      <source>The surface does not fit the data</source>
      <translation>Die Fläche passt nicht zu den Daten</translation>
    </message>
    <message>
      <source>The surface explains nothing</source>
      <translation>Die Fläche erklärt nichts</translation>
    </message>
    <message>
      <source>The surface explains nothing beyond noise (R² is %1). Here the factors' effects are too small to see: that takes a wider region, or more replications.</source>
      <translation>Die Fläche erklärt nichts über das Rauschen hinaus (R² ist %1). Die Wirkung der Faktoren ist hier zu klein, um sie zu sehen: Dafür braucht es einen größeren Bereich oder mehr Replikationen.</translation>
    </message>
    <message>
      <source>The surface fits the data</source>
      <translation>Die Fläche passt zu den Daten</translation>
    </message>
    <message>
      <source>The surface fits: what it misses is no more than noise (p for lack of fit: %1).</source>
      <translation>Die Fläche passt: Was sie verfehlt, ist nicht mehr als Rauschen (p für Anpassungsmangel: %1).</translation>
    </message>
    <message>
      <source>The surface fitted to the sweep's %1 observations.</source>
      <translation>Die Fläche, angepasst an die %1 Beobachtungen der Parameterstudie.</translation>
    </message>
    <message>
      <source>The surface has a maximum: from there the response falls in every direction.</source>
      <translation>Die Fläche hat ein Maximum: Von dort fällt die Zielgröße in jede Richtung.</translation>
    </message>
    <message>
      <source>The surface has a minimum: from there the response rises in every direction.</source>
      <translation>Die Fläche hat ein Minimum: Von dort steigt die Zielgröße in jede Richtung.</translation>
    </message>
    <message>
      <source>The surface has as many terms as there are observations, so it cannot be checked.</source>
      <translation>Die Fläche hat so viele Terme, wie es Beobachtungen gibt, und lässt sich daher nicht prüfen.</translation>
    </message>
    <message>
      <source>The surface is a ridge: it hardly curves in at least one direction, so the data point to a line of settings and not to one optimum.</source>
      <translation>Die Fläche ist ein Grat: In mindestens einer Richtung ist sie kaum gekrümmt, daher weisen die Daten auf eine Linie von Einstellungen und nicht auf ein einzelnes Optimum.</translation>
    </message>
    <message>
      <source>The surface is a saddle: the response rises in one direction and falls in another, so the best settings lie at the edge of the region or beyond it.</source>
      <translation>Die Fläche ist ein Sattel: Die Zielgröße steigt in einer Richtung und fällt in einer anderen, daher liegen die besten Einstellungen am Rand der Region oder jenseits davon.</translation>
    </message>
    <message>
      <source>The surface is not saved</source>
      <translation>Die Fläche wurde nicht gespeichert</translation>
    </message>
    <message>
      <source>The surface misses more than noise explains (p for lack of fit: %1). Treat its predictions with care.</source>
      <translation>Die Fläche verfehlt mehr, als Rauschen erklärt (p für Anpassungsmangel: %1). Nehmen Sie ihre Vorhersagen mit Vorsicht.</translation>
    </message>
    <message>
      <source>The surface that the search fitted in step %1, to %2 observations.</source>
      <translation>Die Fläche, die die Suche in Schritt %1 an %2 Beobachtungen angepasst hat.</translation>
    </message>
    <message>
      <source>The system ended the program, as there is not enough memory.</source>
      <translation>Das System hat das Programm beendet, da der Arbeitsspeicher nicht reicht.</translation>
    </message>
    <message>
      <source>The table '%1' has results only from %2 to %3 for this factor.</source>
      <translation>Die Tabelle „%1“ hat für diesen Faktor nur Ergebnisse von %2 bis %3.</translation>
    </message>
    <message>
      <source>The table '%1' has the rates of a day. Time 0 is midnight.</source>
      <translation>Die Tabelle „%1“ enthält die Raten eines Tages. Die Zeit 0 ist Mitternacht.</translation>
    </message>
    <message>
      <source>The table '%1' has the rates of a week. Time 0 is a Monday's midnight.</source>
      <translation>Die Tabelle „%1“ enthält die Raten einer Woche. Die Zeit 0 ist Montag, 0 Uhr.</translation>
    </message>
    <message>
      <source>The table '%1' must be square, with a row and a column for each place. It has %2 rows and %3 columns of distances.</source>
      <translation>Die Tabelle „%1“ muss quadratisch sein, mit einer Zeile und einer Spalte je Ort. Sie hat %2 Zeilen und %3 Spalten mit Entfernungen.</translation>
    </message>
    <message>
      <source>The table '%1' must have two columns: a time, and a rate of 0 or more.</source>
      <translation>Die Tabelle „%1“ muss zwei Spalten haben: eine Zeit und eine Rate von mindestens 0.</translation>
    </message>
    <message>
      <source>The table '%1' needs rows with a value for each column.</source>
      <translation>Die Tabelle „%1“ braucht Zeilen mit einem Wert je Spalte.</translation>
    </message>
    <message>
      <source>The table has headings but no rows of data.</source>
      <translation>Die Tabelle hat Überschriften, aber keine Datenzeilen.</translation>
    </message>
    <message>
      <source>The table has more than %1 columns.</source>
      <translation>Die Tabelle hat mehr als %1 Spalten.</translation>
    </message>
    <message>
      <source>The table has no results for %1 = %2.</source>
      <translation>Die Tabelle hat keine Ergebnisse für %1 = %2.</translation>
    </message>
    <message>
      <source>The table has no rows for the choice '%1', which is %2 = %3.</source>
      <translation>Die Tabelle hat keine Zeilen für den Auswahlwert „%1“, also %2 = %3.</translation>
    </message>
    <message>
      <source>The table has no rows.</source>
      <translation>Die Tabelle hat keine Zeilen.</translation>
    </message>
    <message>
      <source>The table is very large and nearly empty. Remove the columns that you do not need.</source>
      <translation>Die Tabelle ist sehr groß und fast leer. Entfernen Sie die Spalten, die Sie nicht brauchen.</translation>
    </message>
    <message>
      <source>The table's name (default: the file's)</source>
      <translation>Der Name der Tabelle (Standard: der der Datei)</translation>
    </message>
    <message>
      <source>The term's coefficient. In coded units each factor runs from -1 to 1, so terms can be compared.</source>
      <translation>Der Koeffizient des Terms. In kodierten Einheiten läuft jeder Faktor von -1 bis 1, sodass die Terme vergleichbar sind.</translation>
    </message>
    <message>
      <source>The time at which the replication ends.</source>
      <translation>Die Zeit, zu der die Replikation endet.</translation>
    </message>
    <message>
      <source>The time before measuring starts. Empty: 0.</source>
      <translation>Die Zeit vor Beginn der Messung. Leer: 0.</translation>
    </message>
    <message>
      <source>The time between arrivals. For random ones, 2 apart on average, write exponential(2).</source>
      <translation>Die Zeit zwischen zwei Ankünften. Für zufällige mit dem mittleren Abstand 2 schreiben Sie exponential(2).</translation>
    </message>
    <message>
      <source>The time from '%1' to '%2' is counted in %3.</source>
      <translation>Die Zeit von „%1“ bis „%2“ wird in %3 gezählt.</translation>
    </message>
    <message>
      <source>The time that is measured in each replication.</source>
      <translation>Die Zeit, die in jeder Replikation gemessen wird.</translation>
    </message>
    <message>
      <source>The time until an end</source>
      <translation>Die Zeit bis zu einem Ende</translation>
    </message>
    <message>
      <source>The time within the period.</source>
      <translation>Die Zeit innerhalb der Periode.</translation>
    </message>
    <message>
      <source>The time, or the number of services, from the end of the last one to the next.</source>
      <translation>Die Zeit oder die Zahl der Bedienungen vom Ende des letzten Stillstands bis zum nächsten.</translation>
    </message>
    <message>
      <source>The times between</source>
      <translation>Die Zeiten dazwischen</translation>
    </message>
    <message>
      <source>The times between moments go with neither ends nor counts.</source>
      <translation>Die Zeiten zwischen Zeitpunkten vertragen weder Enden noch Häufigkeiten.</translation>
    </message>
    <message>
      <source>The times have no dates, and go back here. They can be of one day, in any order, or of several days in order. Choose which.</source>
      <translation>Die Uhrzeiten haben kein Datum und springen hier zurück. Sie können von einem Tag sein, in beliebiger Folge, oder von mehreren Tagen der Reihe nach. Wählen Sie, was gilt.</translation>
    </message>
    <message>
      <source>The times must rise from step to step, within the period.</source>
      <translation>Die Zeiten müssen von Schicht zu Schicht steigen und in der Periode liegen.</translation>
    </message>
    <message>
      <source>The times of a timetable must rise.</source>
      <translation>Die Zeiten eines Fahrplans müssen steigen.</translation>
    </message>
    <message>
      <source>The trace ends after so many.</source>
      <translation>Nach so vielen endet das Protokoll.</translation>
    </message>
    <message>
      <source>The trace ends at time %1, after %2 events. For more, use --limit or --from.</source>
      <translation>Das Protokoll endet zur Zeit %1, nach %2 Ereignissen. Mehr erhalten Sie mit --limit oder --from.</translation>
    </message>
    <message>
      <source>The unit '%1' has no service '%2'. It offers: %3.</source>
      <translation>Die Einheit „%1“ hat keinen Dienst „%2“. Sie bietet: %3.</translation>
    </message>
    <message>
      <source>The unit of measurement, such as h or EUR.</source>
      <translation>Die Maßeinheit, etwa h oder EUR.</translation>
    </message>
    <message>
      <source>The unit type '%1' has no external '%2'.</source>
      <translation>Der Einheitentyp „%1“ hat keine externe Einheit „%2“.</translation>
    </message>
    <message>
      <source>The unit type '%1' has no parameter '%2'.</source>
      <translation>Der Einheitentyp „%1“ hat keinen Parameter „%2“.</translation>
    </message>
    <message>
      <source>The unit type '%1' would contain itself.</source>
      <translation>Der Einheitentyp „%1“ würde sich selbst enthalten.</translation>
    </message>
    <message>
      <source>The units out here that it uses.</source>
      <translation>Die Einheiten hier außen, die es nutzt.</translation>
    </message>
    <message>
      <source>The unsaved work cannot be recovered</source>
      <translation>Die ungespeicherte Arbeit lässt sich nicht wiederherstellen</translation>
    </message>
    <message>
      <source>The upper bound lies below the lower bound.</source>
      <translation>Die Obergrenze liegt unter der Untergrenze.</translation>
    </message>
    <message>
      <source>The value %1 is listed twice.</source>
      <translation>Der Wert %1 steht zweimal in der Liste.</translation>
    </message>
    <message>
      <source>The values</source>
      <translation>Die Werte</translation>
    </message>
    <message>
      <source>The values are too large or too small to compute with. Change their unit.</source>
      <translation>Die Werte sind zum Rechnen zu groß oder zu klein. Ändern Sie ihre Einheit.</translation>
    </message>
    <message>
      <source>The values only ever rise. If they are moments and not durations, fit the times between them.</source>
      <translation>Die Werte steigen immer nur. Falls es Zeitpunkte und keine Dauern sind, passen Sie an die Zeiten dazwischen an.</translation>
    </message>
    <message>
      <source>The values that count as -1 and 1 (default: the data's range)</source>
      <translation>Die Werte, die als -1 und 1 gelten (Standard: die Spanne der Daten)</translation>
    </message>
    <message>
      <source>The variation that this row adds to the rows above it.</source>
      <translation>Die Streuung, die diese Zeile zu den Zeilen darüber hinzufügt.</translation>
    </message>
    <message>
      <source>The version, the seed and the settings.</source>
      <translation>Die Version, der Seed und die Einstellungen.</translation>
    </message>
    <message>
      <source>The waiting request with the lowest value starts. It reads kind, previous, amount, priority and waited.</source>
      <translation>Die wartende Anforderung mit dem kleinsten Wert beginnt. Der Ausdruck liest kind, previous, amount, priority und waited.</translation>
    </message>
    <message>
      <source>The width of the first region around the start, as a share of each factor's range.</source>
      <translation>Die Breite der ersten Region um den Start, als Anteil am Bereich jedes Faktors.</translation>
    </message>
    <message>
      <source>The width of the first region: in steps of 1 for a whole-number factor, and in tenths of its range for any other. Give one for all factors, or one for each, as 4; 2; 8.</source>
      <translation>Die Breite des ersten Bereichs: in Einerschritten für einen ganzzahligen Faktor, sonst in Zehnteln seiner Spanne. Geben Sie eine für alle Faktoren an oder je eine, etwa 4; 2; 8.</translation>
    </message>
    <message>
      <source>The workbook is damaged in its part '%1'.</source>
      <translation>Die Arbeitsmappe ist im Teil „%1“ beschädigt.</translation>
    </message>
    <message>
      <source>The workbook repeats millions of equal cells. Clear those that are not data, or save the table as CSV.</source>
      <translation>Die Arbeitsmappe wiederholt Millionen gleicher Zellen. Leeren Sie die Zellen, die keine Daten sind, oder speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
      <source>There are no results yet. Press Run to search for the best settings.</source>
      <translation>Es gibt noch keine Ergebnisse. Drücken Sie „Starten“, um die besten Einstellungen zu suchen.</translation>
    </message>
    <message>
      <source>There is a table '%1' already. Give --replace, or another --name.</source>
      <translation>Es gibt schon eine Tabelle „%1“. Geben Sie --replace oder mit --name einen anderen Namen an.</translation>
    </message>
    <message>
      <source>There is much room in: %1.</source>
      <translation>Viel Spielraum gibt es bei: %1.</translation>
    </message>
    <message>
      <source>There is no column '%1'. The columns are: %2.</source>
      <translation>Es gibt keine Spalte „%1“. Die Spalten sind: %2.</translation>
    </message>
    <message>
      <source>There is no command '%1'.</source>
      <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
      <source>There is no element '%1' here. Write one of another chain as Chain.Element.</source>
      <translation>Hier gibt es kein Element „%1“. Schreiben Sie eines aus einer anderen Kette als Kette.Element.</translation>
    </message>
    <message>
      <source>There is no element '%1' in the chain '%2' of those who are taken.</source>
      <translation>In der Kette „%2“ der Entnommenen gibt es kein Element „%1“.</translation>
    </message>
    <message>
      <source>There is no element '%1' in this chain.</source>
      <translation>In dieser Kette gibt es kein Element „%1“.</translation>
    </message>
    <message>
      <source>There is no factor or parameter '%1'.</source>
      <translation>Es gibt keinen Faktor oder Parameter „%1“.</translation>
    </message>
    <message>
      <source>There is no field for '%1'.</source>
      <translation>Für „%1“ gibt es kein Feld.</translation>
    </message>
    <message>
      <source>There is no function '%1'.</source>
      <translation>Es gibt keine Funktion „%1“.</translation>
    </message>
    <message>
      <source>There is no gain: the start is just as good.</source>
      <translation>Es gibt keine Verbesserung: Der Start ist genauso gut.</translation>
    </message>
    <message>
      <source>There is no interrupted run in this file.</source>
      <translation>Diese Datei enthält keinen unterbrochenen Lauf.</translation>
    </message>
    <message>
      <source>There is no join '%1' in this chain.</source>
      <translation>In dieser Kette gibt es keinen Treffpunkt „%1“.</translation>
    </message>
    <message>
      <source>There is no number here that could become a factor.</source>
      <translation>Hier steht keine Zahl, die ein Faktor werden könnte.</translation>
    </message>
    <message>
      <source>There is no optimum within the data: the surface is a plane.</source>
      <translation>Innerhalb der Daten gibt es kein Optimum: Die Fläche ist eine Ebene.</translation>
    </message>
    <message>
      <source>There is no optimum within the data: the surface is a saddle.</source>
      <translation>Innerhalb der Daten gibt es kein Optimum: Die Fläche ist ein Sattel.</translation>
    </message>
    <message>
      <source>There is no plot while an argument is not a fixed number.</source>
      <translation>Solange ein Argument keine feste Zahl ist, gibt es keine Grafik.</translation>
    </message>
    <message>
      <source>There is no response '%1'.</source>
      <translation>Es gibt keine Zielgröße „%1“.</translation>
    </message>
    <message>
      <source>There is no run in this file. Make one with 'optimize --output R.ridge'.</source>
      <translation>Diese Datei enthält keinen Lauf. Erzeugen Sie einen mit „optimize --output R.ridge“.</translation>
    </message>
    <message>
      <source>There is no scenario '%1'.</source>
      <translation>Es gibt kein Szenario „%1“.</translation>
    </message>
    <message>
      <source>There is no sheet '%1'. The sheets are: %2.</source>
      <translation>Es gibt kein Blatt „%1“. Die Blätter sind: %2.</translation>
    </message>
    <message>
      <source>There is no single optimum: the surface is a ridge.</source>
      <translation>Es gibt kein einzelnes Optimum: Die Fläche ist ein Grat.</translation>
    </message>
    <message>
      <source>There is no such source. The model has: %1.</source>
      <translation>Diese Quelle gibt es nicht. Das Modell hat: %1.</translation>
    </message>
    <message>
      <source>There is no table '%1'.</source>
      <translation>Es gibt keine Tabelle „%1“.</translation>
    </message>
    <message>
      <source>There is no unit '%1' here.</source>
      <translation>Hier gibt es keine Einheit „%1“.</translation>
    </message>
    <message>
      <source>There is no unit type '%1'.</source>
      <translation>Es gibt keinen Einheitentyp „%1“.</translation>
    </message>
    <message>
      <source>There is not enough memory.</source>
      <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
      <source>There is nothing between two words. Draw one with discrete(%1).</source>
      <translation>Zwischen zwei Wörtern liegt nichts. Ziehen Sie eines mit discrete(%1).</translation>
    </message>
    <message>
      <source>There is nothing in it.</source>
      <translation>Es steht nichts darin.</translation>
    </message>
    <message>
      <source>There is nothing on the canvas yet.</source>
      <translation>Die Zeichenfläche ist noch leer.</translation>
    </message>
    <message>
      <source>There is nothing to connect to yet.</source>
      <translation>Es gibt noch nichts zum Verbinden.</translation>
    </message>
    <message>
      <source>There is nothing with a name here.</source>
      <translation>Hier gibt es nichts mit einem Namen.</translation>
    </message>
    <message>
      <source>There is some room in: %1.</source>
      <translation>Etwas Spielraum gibt es bei: %1.</translation>
    </message>
    <message>
      <source>These are the best settings found.</source>
      <translation>Dies sind die besten gefundenen Einstellungen.</translation>
    </message>
    <message>
      <source>These are the best settings found. They are not confirmed.</source>
      <translation>Dies sind die besten gefundenen Einstellungen. Sie sind nicht bestätigt.</translation>
    </message>
    <message>
      <source>These designs count time in different units, so they cannot stand side by side.</source>
      <translation>Diese Varianten zählen die Zeit in verschiedenen Einheiten und können daher nicht nebeneinander stehen.</translation>
    </message>
    <message>
      <source>These designs differ clearly, and are about as good by the search's estimates. They are not confirmed.</source>
      <translation>Diese Varianten sind deutlich anders und nach Schätzung der Suche etwa gleich gut. Sie sind nicht bestätigt.</translation>
    </message>
    <message>
      <source>These durations begin at the arrival, so any waiting is in them.</source>
      <translation>Diese Dauern beginnen mit der Ankunft, also steckt jedes Warten darin.</translation>
    </message>
    <message>
      <source>They go to</source>
      <translation>Sie gehen zu</translation>
    </message>
    <message>
      <source>They run at the same time.</source>
      <translation>Sie laufen gleichzeitig.</translation>
    </message>
    <message>
      <source>They start at</source>
      <translation>Sie beginnen bei</translation>
    </message>
    <message>
      <source>This Ridgeline was built without MPI.</source>
      <translation>Dieses Ridgeline wurde ohne MPI gebaut.</translation>
    </message>
    <message>
      <source>This archive is not an XLSX or ODS workbook. Save the table as XLSX or CSV.</source>
      <translation>Dieses Archiv ist keine XLSX- oder ODS-Arbeitsmappe. Speichern Sie die Tabelle als XLSX oder CSV.</translation>
    </message>
    <message>
      <source>This argument is missing.</source>
      <translation>Dieses Argument fehlt.</translation>
    </message>
    <message>
      <source>This cannot go with %1.</source>
      <translation>Das passt nicht zu %1.</translation>
    </message>
    <message>
      <source>This cannot read the time. Use a schedule, or a variable that a chain sets.</source>
      <translation>Dies kann die Zeit nicht lesen. Verwenden Sie einen Schichtplan oder eine Variable, die eine Kette setzt.</translation>
    </message>
    <message>
      <source>This changed nothing, since the table has nothing that it applies to.</source>
      <translation>Das hat nichts geändert, da die Tabelle nichts enthält, wofür es gilt.</translation>
    </message>
    <message>
      <source>This column is not one of the factors.</source>
      <translation>Diese Spalte gehört nicht zu den Faktoren.</translation>
    </message>
    <message>
      <source>This compares the mean of %1 with the limit, so it is all or nothing in each replication. For the share of processes within the limit, write within(%1, %2).</source>
      <translation>Dies vergleicht den Mittelwert von %1 mit der Grenze, ergibt also in jeder Replikation alles oder nichts. Für den Anteil der Prozesse innerhalb der Grenze schreiben Sie within(%1, %2).</translation>
    </message>
    <message>
      <source>This design bears about %1% more demand.</source>
      <translation>Diese Variante verträgt etwa %1 % mehr Nachfrage.</translation>
    </message>
    <message>
      <source>This design bears at least %1% more demand.</source>
      <translation>Diese Variante verträgt mindestens %1 % mehr Nachfrage.</translation>
    </message>
    <message>
      <source>This design bears next to no more demand.</source>
      <translation>Diese Variante verträgt so gut wie keine zusätzliche Nachfrage.</translation>
    </message>
    <message>
      <source>This design has no room for more demand. As forecast: %1.</source>
      <translation>Diese Variante hat keinen Spielraum für mehr Nachfrage. Wie prognostiziert: %1.</translation>
    </message>
    <message>
      <source>This design would have %1 runs, and the limit is %2. Use fewer factors or levels, or another design.</source>
      <translation>Dieser Plan hätte %1 Versuche; die Grenze liegt bei %2. Verwenden Sie weniger Faktoren oder Stufen oder einen anderen Plan.</translation>
    </message>
    <message>
      <source>This does not apply to a %1 file.</source>
      <translation>Das gilt nicht für eine %1-Datei.</translation>
    </message>
    <message>
      <source>This does not apply to the design '%1'.</source>
      <translation>Das gilt nicht für den Versuchsplan „%1“.</translation>
    </message>
    <message>
      <source>This does not come out as a number.</source>
      <translation>Dies ergibt keine Zahl.</translation>
    </message>
    <message>
      <source>This end lies before its start, '%1'.</source>
      <translation>Dieses Ende liegt vor seinem Anfang, „%1“.</translation>
    </message>
    <message>
      <source>This file holds a project or a run, and is not replaced. Choose another name.</source>
      <translation>Diese Datei enthält ein Projekt oder einen Lauf und wird nicht ersetzt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>This fit is too large. Use fewer factors, blocks or rows.</source>
      <translation>Diese Anpassung ist zu groß. Verwenden Sie weniger Faktoren, Blöcke oder Zeilen.</translation>
    </message>
    <message>
      <source>This gives smoother curves, but the tests on the Diagnostics page no longer hold.</source>
      <translation>Das ergibt glattere Kurven, doch die Tests auf der Seite „Diagnose“ gelten dann nicht mehr.</translation>
    </message>
    <message>
      <source>This is a folder, not a file.</source>
      <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
      <source>This is a response.</source>
      <translation>Dies ist eine Zielgröße.</translation>
    </message>
    <message>
      <source>This is a web page or XML, whatever its name says. Open it in a spreadsheet, and save it as XLSX or CSV.</source>
      <translation>Das ist eine Webseite oder XML, was immer der Name sagt. Öffnen Sie die Datei in einer Tabellenkalkulation, und speichern Sie sie als XLSX oder CSV.</translation>
    </message>
    <message>
      <source>This is an old XLS workbook, or one with a password. Save the table as XLSX or CSV, without a password.</source>
      <translation>Dies ist eine alte XLS-Arbeitsmappe oder eine mit Kennwort. Speichern Sie die Tabelle ohne Kennwort als XLSX oder CSV.</translation>
    </message>
    <message>
      <source>This is no picture that can be read. A logo may be PNG, JPEG or SVG.</source>
      <translation>Dies ist kein lesbares Bild. Ein Logo kann PNG, JPEG oder SVG sein.</translation>
    </message>
    <message>
      <source>This is not a Ridgeline project.</source>
      <translation>Dies ist kein Ridgeline-Projekt.</translation>
    </message>
    <message>
      <source>This is not a Ridgeline project: there is no project.json in it.</source>
      <translation>Dies ist kein Ridgeline-Projekt: Es enthält keine project.json.</translation>
    </message>
    <message>
      <source>This is not a table. Ridgeline reads CSV, TSV, XLSX and ODS.</source>
      <translation>Das ist keine Tabelle. Ridgeline liest CSV, TSV, XLSX und ODS.</translation>
    </message>
    <message>
      <source>This is not a text file.</source>
      <translation>Dies ist keine Textdatei.</translation>
    </message>
    <message>
      <source>This is not valid JSON, near '%1'.</source>
      <translation>Dies ist kein gültiges JSON, nahe „%1“.</translation>
    </message>
    <message>
      <source>This is swept twice.</source>
      <translation>Dies wird doppelt variiert.</translation>
    </message>
    <message>
      <source>This is the best design of a sweep.</source>
      <translation>Dies ist die beste Variante einer Parameterstudie.</translation>
    </message>
    <message>
      <source>This is the file of the open project. Choose another.</source>
      <translation>Das ist die Datei des geöffneten Projekts. Wählen Sie eine andere.</translation>
    </message>
    <message>
      <source>This is worked out once, at the start, so it cannot read the time.</source>
      <translation>Dies wird einmal zu Beginn berechnet und kann daher die Zeit nicht lesen.</translation>
    </message>
    <message>
      <source>This is worked out once, at the start. Later changes of '%1' do not reach it.</source>
      <translation>Dies wird einmal zu Beginn berechnet. Spätere Änderungen von „%1“ wirken sich hier nicht aus.</translation>
    </message>
    <message>
      <source>This key stands twice.</source>
      <translation>Dieser Schlüssel kommt doppelt vor.</translation>
    </message>
    <message>
      <source>This line has %1 cells, but line %2 has %3. Look for a separator inside a number or a text, or choose the separator and the line of the headings.</source>
      <translation>Diese Zeile hat %1 Zellen, Zeile %2 aber %3. Suchen Sie nach einem Trennzeichen in einer Zahl oder einem Text, oder wählen Sie das Trennzeichen und die Zeile der Überschriften.</translation>
    </message>
    <message>
      <source>This line is empty, so it cannot hold the headings.</source>
      <translation>Diese Zeile ist leer und kann daher nicht die Überschriften enthalten.</translation>
    </message>
    <message>
      <source>This line was read as the columns' units.</source>
      <translation>Diese Zeile wurde als die Einheiten der Spalten gelesen.</translation>
    </message>
    <message>
      <source>This list has %1 values, but there are %2 entries.</source>
      <translation>Diese Liste hat %1 Werte, es gibt aber %2 Einträge.</translation>
    </message>
    <message>
      <source>This method cannot keep a response at one value, as '%1' must be.</source>
      <translation>Dieses Verfahren kann eine Zielgröße nicht auf einem Wert halten, wie es „%1“ verlangt.</translation>
    </message>
    <message>
      <source>This method cannot keep goals in their order of priority.</source>
      <translation>Dieses Verfahren kann die Rangfolge von Vorgaben nicht einhalten.</translation>
    </message>
    <message>
      <source>This method cannot keep to a constraint on a simulated response, such as '%1'.</source>
      <translation>Dieses Verfahren kann keine Nebenbedingung für eine simulierte Zielgröße wie „%1“ einhalten.</translation>
    </message>
    <message>
      <source>This method fits quadratic surfaces in at most %1 factors, and the problem has %2.</source>
      <translation>Dieses Verfahren passt quadratische Flächen in höchstens %1 Faktoren an; das Problem hat %2.</translation>
    </message>
    <message>
      <source>This method looks for one best design, not for a Pareto front.</source>
      <translation>Dieses Verfahren sucht eine beste Variante, keine Pareto-Front.</translation>
    </message>
    <message>
      <source>This method needs a budget of at least %1 replications for its first step, and has %2.</source>
      <translation>Dieses Verfahren braucht für seinen ersten Schritt ein Budget von mindestens %1 Replikationen und hat %2.</translation>
    </message>
    <message>
      <source>This method needs factors that are numbers, and '%1' is a choice.</source>
      <translation>Dieses Verfahren braucht Zahlen als Faktoren, „%1“ ist aber eine Auswahl.</translation>
    </message>
    <message>
      <source>This must be 0 or more, and finite, but it is %1.</source>
      <translation>Dies muss mindestens 0 und endlich sein, ist aber %1.</translation>
    </message>
    <message>
      <source>This must be a whole number, 0 or more, but it is %1.</source>
      <translation>Dies muss eine ganze Zahl ab 0 sein, ist aber %1.</translation>
    </message>
    <message>
      <source>This must be a whole number, 1 or more, but it is %1.</source>
      <translation>Dies muss eine ganze Zahl ab 1 sein, ist aber %1.</translation>
    </message>
    <message>
      <source>This must be a whole number, but it is %1.</source>
      <translation>Dies muss eine ganze Zahl sein, ist aber %1.</translation>
    </message>
    <message>
      <source>This must be above 0, and finite, but it is %1.</source>
      <translation>Dies muss größer als 0 und endlich sein, ist aber %1.</translation>
    </message>
    <message>
      <source>This must be greater than 0.</source>
      <translation>Dies muss größer als 0 sein.</translation>
    </message>
    <message>
      <source>This must be known before the run: it may read factors, parameters and tables within their range, but no measure.</source>
      <translation>Das muss vor dem Lauf feststehen: Es darf Faktoren, Parameter und Tabellen innerhalb ihres Bereichs lesen, aber keine Kennzahl.</translation>
    </message>
    <message>
      <source>This must be mended first. %1</source>
      <translation>Dies ist zuerst zu beheben. %1</translation>
    </message>
    <message>
      <source>This needs %1.</source>
      <translation>Dazu ist %1 nötig.</translation>
    </message>
    <message>
      <source>This needs --into, the project to change.</source>
      <translation>Das braucht --into, das zu ändernde Projekt.</translation>
    </message>
    <message>
      <source>This needs --output, the file of the run.</source>
      <translation>Dafür ist --output nötig, die Datei des Laufs.</translation>
    </message>
    <message>
      <source>This needs a file with a run.</source>
      <translation>Dafür ist eine Datei mit einem Lauf nötig.</translation>
    </message>
    <message>
      <source>This needs a name.</source>
      <translation>Hier ist ein Name nötig.</translation>
    </message>
    <message>
      <source>This needs a number from %1 to %2, not '%3'.</source>
      <translation>Hier ist eine Zahl von %1 bis %2 nötig, nicht „%3“.</translation>
    </message>
    <message>
      <source>This needs a number or an expression.</source>
      <translation>Hier ist eine Zahl oder ein Ausdruck nötig.</translation>
    </message>
    <message>
      <source>This needs a time above 0, such as 0.5 or 30min, not '%1'.</source>
      <translation>Hier ist eine Zeit über 0 nötig, etwa 0.5 oder 30min, nicht „%1“.</translation>
    </message>
    <message>
      <source>This needs a whole number from %1 to %2, not '%3'.</source>
      <translation>Hier ist eine ganze Zahl von %1 bis %2 nötig, nicht „%3“.</translation>
    </message>
    <message>
      <source>This needs one design of a process chain: a project, or a run with an answer.</source>
      <translation>Dazu ist eine Variante einer Prozesskette nötig: ein Projekt oder ein Lauf mit einem Ergebnis.</translation>
    </message>
    <message>
      <source>This project starts a program for each replication, in the folder %1:</source>
      <translation>Dieses Projekt startet für jede Replikation ein Programm, im Ordner %1:</translation>
    </message>
    <message>
      <source>This project starts the program '%1'. If you trust it, allow that with --allow-commands.</source>
      <translation>Dieses Projekt startet das Programm „%1“. Wenn Sie ihm vertrauen, erlauben Sie das mit --allow-commands.</translation>
    </message>
    <message>
      <source>This replaces its present shifts.</source>
      <translation>Das ersetzt die bisherigen Schichten.</translation>
    </message>
    <message>
      <source>This row has a time but no date. Fill the dates in.</source>
      <translation>Diese Zeile hat eine Uhrzeit, aber kein Datum. Ergänzen Sie die Daten.</translation>
    </message>
    <message>
      <source>This row names no case.</source>
      <translation>Diese Zeile nennt keinen Fall.</translation>
    </message>
    <message>
      <source>This row was read as data, though it may sum up the rows above. If it does, remove it.</source>
      <translation>Diese Zeile wurde als Daten gelesen, fasst aber vielleicht die Zeilen darüber zusammen. Wenn ja, entfernen Sie sie.</translation>
    </message>
    <message>
      <source>This run fits no surface. Its intervals assume that the replications scatter normally: near the line on the left, and without a pattern on the right.</source>
      <translation>Dieser Lauf passt keine Fläche an. Seine Intervalle setzen normalverteilte Replikationen voraus: links nahe der Geraden, rechts ohne Muster.</translation>
    </message>
    <message>
      <source>This run has nothing for this section.</source>
      <translation>Dieser Lauf hat nichts für diesen Abschnitt.</translation>
    </message>
    <message>
      <source>This run is from a version that did not look for unfinished work, which flatters times. Run it again.</source>
      <translation>Dieser Lauf stammt aus einer Version, die nicht auf unerledigte Arbeit achtete; diese schönt die Zeiten. Wiederholen Sie ihn.</translation>
    </message>
    <message>
      <source>This run would take about %1 MiB, and the file would be past the limit of %2 MiB. Use fewer replications or responses, or a new file.</source>
      <translation>Dieser Lauf bräuchte etwa %1 MiB, und die Datei läge über der Grenze von %2 MiB. Nehmen Sie weniger Replikationen oder Zielgrößen oder eine neue Datei.</translation>
    </message>
    <message>
      <source>This step uses a kriging model, which the profiler shows. The other tabs show a polynomial fitted to the %1 observations nearest to the best design.</source>
      <translation>Dieser Schritt nutzt ein Kriging-Modell, zu sehen unter „Profile“. Die anderen Reiter zeigen ein Polynom, angepasst an die %1 Beobachtungen nächst der besten Variante.</translation>
    </message>
    <message>
      <source>This surface is a plane, so it has no curvature to analyse. Its effects show which way the response rises.</source>
      <translation>Diese Fläche ist eine Ebene und hat keine Krümmung. Ihre Effekte zeigen, in welche Richtung die Zielgröße steigt.</translation>
    </message>
    <message>
      <source>This takes no value.</source>
      <translation>Dies nimmt keinen Wert an.</translation>
    </message>
    <message>
      <source>This works only on a process-chain model.</source>
      <translation>Das geht nur mit einem Prozesskettenmodell.</translation>
    </message>
    <message>
      <source>This would replace the input %1. Choose another file.</source>
      <translation>Das würde die Eingabe %1 ersetzen. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <source>This would take %1 replications, and the limit is %2.</source>
      <translation>Das bräuchte %1 Replikationen; die Grenze liegt bei %2.</translation>
    </message>
    <message>
      <source>Those who are taken ride along, but nothing in this chain splits. Add a split, or say where they go.</source>
      <translation>Die Entnommenen fahren mit, aber nichts in dieser Kette löst auf. Fügen Sie ein Auflösen ein, oder geben Sie an, wohin sie gehen.</translation>
    </message>
    <message>
      <source>Throughput</source>
      <translation>Durchsatz</translation>
    </message>
    <message>
      <source>Thu</source>
      <translation>Do</translation>
    </message>
    <message>
      <source>Tick what should vary, and press Simulate to see how the responses change. Whatever is not ticked keeps its present value.</source>
      <translation>Kreuzen Sie an, was variieren soll, und drücken Sie „Simulieren“, um zu sehen, wie sich die Zielgrößen ändern. Alles andere behält seinen aktuellen Wert.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>Time (%1)</source>
      <translation>Zeit (%1)</translation>
    </message>
    <message>
      <source>Time 0 is</source>
      <translation>Zeit 0 ist</translation>
    </message>
    <message>
      <source>Time in use</source>
      <translation>Belegte Zeit</translation>
    </message>
    <message>
      <source>Time limit (s)</source>
      <translation>Zeitlimit (s)</translation>
    </message>
    <message>
      <source>Time limit, in seconds</source>
      <translation>Zeitlimit in Sekunden</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>Tageszeit</translation>
    </message>
    <message>
      <source>Time of the week</source>
      <translation>Zeit in der Woche</translation>
    </message>
    <message>
      <source>Time passes, and nothing is used.</source>
      <translation>Zeit vergeht, ohne dass etwas belegt wird.</translation>
    </message>
    <message>
      <source>Time unit</source>
      <translation>Zeiteinheit</translation>
    </message>
    <message>
      <source>Time within each %1</source>
      <translation>Zeit innerhalb von je %1</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>Zeitleiste</translation>
    </message>
    <message>
      <source>Times %1%</source>
      <translation>Zeiten %1 %</translation>
    </message>
    <message>
      <source>Times are those of work, delays, set-ups and loading. Each case has the same %1 replications.</source>
      <translation>Zeiten sind die von Bearbeitung, Verzögerungen, Rüsten und Laden. Jeder Fall hat dieselben %1 Replikationen.</translation>
    </message>
    <message>
      <source>Times that span a night or other closed hours were left out: %1, the first from %2.</source>
      <translation>Zeiten, die über eine Nacht oder andere Schließzeiten reichen, wurden weggelassen: %1, die erste von %2.</translation>
    </message>
    <message>
      <source>Timetable</source>
      <translation>Fahrplan</translation>
    </message>
    <message>
      <source>Timetables, arrival rates and measured values.</source>
      <translation>Fahrpläne, Ankunftsraten und Messwerte.</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Titel</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Bis</translation>
    </message>
    <message>
      <source>To be drawn from, '%1' needs one column of values, and may have a second with their weights, none negative.</source>
      <translation>Zum Ziehen braucht „%1“ eine Spalte mit Werten; eine zweite darf deren Gewichte enthalten, keines negativ.</translation>
    </message>
    <message>
      <source>To place</source>
      <translation>Nach Ort</translation>
    </message>
    <message>
      <source>To position</source>
      <translation>Bis Position</translation>
    </message>
    <message>
      <source>To repeat the run</source>
      <translation>Den Lauf wiederholen</translation>
    </message>
    <message>
      <source>To suit the factors</source>
      <translation>Je nach Faktoren</translation>
    </message>
    <message>
      <source>Today's setting: the search starts here, and the gain is measured against it.</source>
      <translation>Die heutige Einstellung: Hier beginnt die Suche, und daran wird die Verbesserung gemessen.</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Toleranz</translation>
    </message>
    <message>
      <source>Too few designs were simulated nearby to fit a surface. A sweep would tell more.</source>
      <translation>In der Nähe wurden zu wenige Varianten simuliert, um eine Fläche anzupassen. Eine Parameterstudie würde mehr zeigen.</translation>
    </message>
    <message>
      <source>Too few events to tell</source>
      <translation>Zu wenige Ereignisse</translation>
    </message>
    <message>
      <source>Too few events were seen to judge a constraint: %1 is %2, and must be %3.</source>
      <translation>Es gab zu wenige Ereignisse, um eine Nebenbedingung zu beurteilen: %1 ist %2, verlangt ist %3.</translation>
    </message>
    <message>
      <source>Too high</source>
      <translation>Zu hoch</translation>
    </message>
    <message>
      <source>Too little data</source>
      <translation>Zu wenige Daten</translation>
    </message>
    <message>
      <source>Too low</source>
      <translation>Zu niedrig</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>Werkzeugleiste</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Gesamt</translation>
    </message>
    <message>
      <source>Trace</source>
      <translation>Protokoll</translation>
    </message>
    <message>
      <source>Trade-off (Pareto front)</source>
      <translation>Zielkonflikt (Pareto-Front)</translation>
    </message>
    <message>
      <source>Trade-off: %1</source>
      <translation>Zielkonflikt: %1</translation>
    </message>
    <message>
      <source>Trade-offs</source>
      <translation>Kompromisse</translation>
    </message>
    <message>
      <source>Triangular: least, most likely, greatest</source>
      <translation>Dreieck: kleinster, häufigster, größter Wert</translation>
    </message>
    <message>
      <source>Trust: %1</source>
      <translation>Verlässlichkeit: %1</translation>
    </message>
    <message>
      <source>Try once</source>
      <translation>Einmal testen</translation>
    </message>
    <message>
      <source>Tue</source>
      <translation>Di</translation>
    </message>
    <message>
      <source>Turns a batch into its processes again, or lets go those that were taken along.</source>
      <translation>Macht aus einem Los wieder seine Prozesse oder lässt die Mitgenommenen gehen.</translation>
    </message>
    <message>
      <source>Tutorial</source>
      <translation>Einführung</translation>
    </message>
    <message>
      <source>Two columns have the same name.</source>
      <translation>Zwei Spalten haben denselben Namen.</translation>
    </message>
    <message>
      <source>Two scenarios have this name.</source>
      <translation>Zwei Szenarien haben diesen Namen.</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <source>Type %1</source>
      <translation>Typ %1</translation>
    </message>
    <message>
      <source>Type a range into a field, such as 1 to 4, and the search chooses within it.</source>
      <translation>Tippen Sie einen Bereich in ein Feld, etwa 1 bis 4, und die Suche wählt daraus.</translation>
    </message>
    <message>
      <source>Type into the last row to add one, or paste cells from a spreadsheet.</source>
      <translation>Tippen Sie in die letzte Zeile, um eine anzufügen, oder fügen Sie kopierte Zellen ein.</translation>
    </message>
    <message>
      <source>Unconfirmed: the responses are the search's own estimates, and may flatter.</source>
      <translation>Unbestätigt: Die Zielgrößen sind Schätzungen der Suche selbst und können geschönt sein.</translation>
    </message>
    <message>
      <source>Under way</source>
      <translation>Unterwegs</translation>
    </message>
    <message>
      <source>Unexpected '%1'.</source>
      <translation>„%1“ ist hier unerwartet.</translation>
    </message>
    <message>
      <source>Unexpected '%1'. A '*' is missing, or this is none of the units s, min, h, d and week.</source>
      <translation>Unerwartetes „%1“. Es fehlt ein „*“, oder das ist keine der Einheiten s, min, h, d und week.</translation>
    </message>
    <message>
      <source>Unexpected ','. Numbers in expressions take a decimal point.</source>
      <translation>„,“ ist hier unerwartet. Zahlen in Ausdrücken haben einen Dezimalpunkt.</translation>
    </message>
    <message>
      <source>Unfinished</source>
      <translation>Unerledigt</translation>
    </message>
    <message>
      <source>Uniform: anything in a range</source>
      <translation>Gleichverteilt: alles in einem Bereich</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>Unit of measurement</source>
      <translation>Maßeinheit</translation>
    </message>
    <message>
      <source>Unit types</source>
      <translation>Einheitentypen</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Einheiten</translation>
    </message>
    <message>
      <source>Units are nested too deeply. The limit is %1 levels.</source>
      <translation>Die Einheiten sind zu tief geschachtelt. Die Grenze liegt bei %1 Ebenen.</translation>
    </message>
    <message>
      <source>Units of the coefficients</source>
      <translation>Einheiten der Koeffizienten</translation>
    </message>
    <message>
      <source>Unloading time</source>
      <translation>Entladezeit</translation>
    </message>
    <message>
      <source>Unsound</source>
      <translation>Nicht belastbar</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Bis</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>y-Achse</translation>
    </message>
    <message>
      <source>Up to %1% more, all limits hold with 95% confidence.</source>
      <translation>Bis %1 % mehr halten alle Grenzen mit 95 % Sicherheit.</translation>
    </message>
    <message>
      <source>Up to this step there are too few evaluations to fit a surface.</source>
      <translation>Bis zu diesem Schritt gibt es zu wenige Auswertungen, um eine Fläche anzupassen.</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Maximum</translation>
    </message>
    <message>
      <source>Usage</source>
      <translation>Aufruf</translation>
    </message>
    <message>
      <source>Use as the model</source>
      <translation>Als Modell nutzen</translation>
    </message>
    <message>
      <source>Use as the start</source>
      <translation>Als Start verwenden</translation>
    </message>
    <message>
      <source>Use the result as the start</source>
      <translation>Ergebnis als Start übernehmen</translation>
    </message>
    <message>
      <source>Use this distribution</source>
      <translation>Diese Verteilung verwenden</translation>
    </message>
    <message>
      <source>Use this warm-up</source>
      <translation>Vorschlag übernehmen</translation>
    </message>
    <message>
      <source>Utility</source>
      <translation>Nutzen</translation>
    </message>
    <message>
      <source>Utilization</source>
      <translation>Auslastung</translation>
    </message>
    <message>
      <source>Utilization and costs</source>
      <translation>Auslastung und Kosten</translation>
    </message>
    <message>
      <source>Utilization: the share of the available capacity that is in use.</source>
      <translation>Auslastung: der genutzte Anteil der verfügbaren Kapazität.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Werte</translation>
    </message>
    <message>
      <source>Values for the parameters of the unit type.</source>
      <translation>Werte für die Parameter des Einheitentyps.</translation>
    </message>
    <message>
      <source>Values of each factor on a grid (default 5)</source>
      <translation>Werte je Faktor in einem Raster (Standard: 5)</translation>
    </message>
    <message>
      <source>Values of factors and parameters.</source>
      <translation>Werte von Faktoren und Parametern.</translation>
    </message>
    <message>
      <source>Values that all processes share, with their initial values.</source>
      <translation>Werte, die alle Prozesse teilen, mit ihren Anfangswerten.</translation>
    </message>
    <message>
      <source>Values that are 0: %1 of %2. They get a share of their own. If they mean that nothing was measured, leave them out.</source>
      <translation>Werte, die 0 sind: %1 von %2. Sie erhalten einen eigenen Anteil. Bedeuten sie, dass nichts gemessen wurde, lassen Sie sie weg.</translation>
    </message>
    <message>
      <source>Values that each process has for itself, with their initial values.</source>
      <translation>Werte, die jeder Prozess für sich hat, mit ihren Anfangswerten.</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>Variablen</translation>
    </message>
    <message>
      <source>Vary</source>
      <translation>Variieren</translation>
    </message>
    <message>
      <source>Vector graphics (*.svg)</source>
      <translation>Vektorgrafiken (*.svg)</translation>
    </message>
    <message>
      <source>Vehicle comes empty</source>
      <translation>Leere Anfahrt</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>Fahrzeuge</translation>
    </message>
    <message>
      <source>Vehicles that carry loads between places, such as forklifts.</source>
      <translation>Fahrzeuge, die Ladungen zwischen Orten befördern, etwa Gabelstapler.</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Befund</translation>
    </message>
    <message>
      <source>Views of the search</source>
      <translation>Ansichten der Suche</translation>
    </message>
    <message>
      <source>Wait</source>
      <translation>Warten</translation>
    </message>
    <message>
      <source>Wait</source>
      <comment>waiting time</comment>
      <translation>Wartezeit</translation>
    </message>
    <message>
      <source>Wait after the present batch of replications (F6)</source>
      <translation>Nach der laufenden Serie von Replikationen anhalten (F6)</translation>
    </message>
    <message>
      <source>Waiting</source>
      <comment>activity</comment>
      <translation>Warten</translation>
    </message>
    <message>
      <source>Warm-up</source>
      <translation>Einschwingzeit</translation>
    </message>
    <message>
      <source>Warm-up, long run and trace</source>
      <translation>Einschwingzeit, langer Lauf und Protokoll</translation>
    </message>
    <message>
      <source>Warning: %1</source>
      <translation>Warnung: %1</translation>
    </message>
    <message>
      <source>Watch</source>
      <translation>Zusehen</translation>
    </message>
    <message>
      <source>Weakest: %1</source>
      <translation>Am knappsten: %1</translation>
    </message>
    <message>
      <source>Web page (HTML)</source>
      <translation>Webseite (HTML)</translation>
    </message>
    <message>
      <source>Wed</source>
      <translation>Mi</translation>
    </message>
    <message>
      <source>Weibull: times to failure</source>
      <translation>Weibull: Zeiten bis zum Ausfall</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <source>Weighted sum</source>
      <translation>Gewichtete Summe</translation>
    </message>
    <message>
      <source>Weighted sum of responses</source>
      <translation>Gewichtete Summe von Zielgrößen</translation>
    </message>
    <message>
      <source>Weighted sum: %1</source>
      <translation>Gewichtete Summe: %1</translation>
    </message>
    <message>
      <source>What</source>
      <translation>Was</translation>
    </message>
    <message>
      <source>What %1 held before is kept as %2</source>
      <translation>Was %1 vorher enthielt, bleibt erhalten als %2</translation>
    </message>
    <message>
      <source>What 02:53 is, h:mm or mm:ss (default: detected)</source>
      <translation>Was 02:53 ist, h:mm oder mm:ss (Vorgabe: erkannt)</translation>
    </message>
    <message>
      <source>What a CSV file holds (default: the first): %1</source>
      <translation>Was eine CSV-Datei enthält (Standard: das Erste): %1</translation>
    </message>
    <message>
      <source>What counts as good</source>
      <translation>Was als gut gilt</translation>
    </message>
    <message>
      <source>What counts as good.</source>
      <translation>Was als gut gilt.</translation>
    </message>
    <message>
      <source>What each unit of this type may set, with the defaults.</source>
      <translation>Was jede Einheit dieses Typs setzen darf, mit den Standardwerten.</translation>
    </message>
    <message>
      <source>What expressions call it: letters, digits and _.</source>
      <translation>Der Name in Ausdrücken: Buchstaben, Ziffern und _.</translation>
    </message>
    <message>
      <source>What if the forecast is wrong?</source>
      <translation>Und wenn die Prognose nicht stimmt?</translation>
    </message>
    <message>
      <source>What is measured</source>
      <translation>Was gemessen wird</translation>
    </message>
    <message>
      <source>What is measured after each replication.</source>
      <translation>Was nach jeder Replikation gemessen wird.</translation>
    </message>
    <message>
      <source>What is recorded for each process.</source>
      <translation>Was je Prozess erfasst wird.</translation>
    </message>
    <message>
      <source>What may vary</source>
      <translation>Was variieren darf</translation>
    </message>
    <message>
      <source>What must hold</source>
      <translation>Was gelten muss</translation>
    </message>
    <message>
      <source>What one place costs in an hour on duty, busy or not: a wage or a rent.</source>
      <translation>Was ein Platz je Stunde im Dienst kostet, ob belegt oder nicht: ein Lohn oder eine Miete.</translation>
    </message>
    <message>
      <source>What parts the cells of a line.</source>
      <translation>Was die Zellen einer Zeile trennt.</translation>
    </message>
    <message>
      <source>What plots and reports call each entry, such as 8:00, 9:00.</source>
      <translation>Wie Diagramme und Berichte die Einträge nennen, etwa 8:00, 9:00.</translation>
    </message>
    <message>
      <source>What plots and reports call it.</source>
      <translation>Der Name in Grafiken und Berichten.</translation>
    </message>
    <message>
      <source>What the clipboard holds cannot be pasted: %1</source>
      <translation>Der Inhalt der Zwischenablage lässt sich nicht einfügen: %1</translation>
    </message>
    <message>
      <source>What the list, Results and the report call it:</source>
      <translation>Wie er in der Liste, den Ergebnissen und im Bericht heißt:</translation>
    </message>
    <message>
      <source>What the model calls this table.</source>
      <translation>Wie diese Tabelle im Modell heißt.</translation>
    </message>
    <message>
      <source>What the results rest on</source>
      <translation>Worauf die Ergebnisse beruhen</translation>
    </message>
    <message>
      <source>What the results rest on, with times in %1</source>
      <translation>Worauf die Ergebnisse beruhen, mit Zeiten in %1</translation>
    </message>
    <message>
      <source>What the run is called there</source>
      <translation>Wie der Lauf dort heißt</translation>
    </message>
    <message>
      <source>What the search is for</source>
      <translation>Wonach gesucht wird</translation>
    </message>
    <message>
      <source>What the search may vary.</source>
      <translation>Was die Suche variieren darf.</translation>
    </message>
    <message>
      <source>What the surface looks like, and whether to believe it.</source>
      <translation>Wie die Fläche aussieht und ob ihr zu trauen ist.</translation>
    </message>
    <message>
      <source>What the surface misses at each observation.</source>
      <translation>Um wie viel die Fläche jede Beobachtung verfehlt.</translation>
    </message>
    <message>
      <source>What varies</source>
      <translation>Was variiert</translation>
    </message>
    <message>
      <source>Whatever is not listed is the same in all scenarios, as the project has it.</source>
      <translation>Was nicht aufgeführt ist, ist in allen Szenarien so wie im Projekt.</translation>
    </message>
    <message>
      <source>When</source>
      <translation>Wenn</translation>
    </message>
    <message>
      <source>When each activity began; or, with no end, how long it took.</source>
      <translation>Wann jede Tätigkeit begann; oder, ohne Ende, wie lange sie dauerte.</translation>
    </message>
    <message>
      <source>When queues form</source>
      <translation>Wann Warteschlangen entstehen</translation>
    </message>
    <message>
      <source>When queues form, and where the lead time goes.</source>
      <translation>Wann Warteschlangen entstehen und wo die Durchlaufzeit bleibt.</translation>
    </message>
    <message>
      <source>Where a process goes that has waited too long.</source>
      <translation>Wohin ein Prozess geht, der zu lange gewartet hat.</translation>
    </message>
    <message>
      <source>Where a service of this unit type starts.</source>
      <translation>Hier beginnt ein Dienst dieses Einheitentyps.</translation>
    </message>
    <message>
      <source>Where processes arrive: jobs, trucks, customers.</source>
      <translation>Hier kommen Prozesse an: Aufträge, Lkw, Kunden.</translation>
    </message>
    <message>
      <source>Where processes end, or return to their caller.</source>
      <translation>Hier enden Prozesse oder kehren zu ihrem Aufrufer zurück.</translation>
    </message>
    <message>
      <source>Where set, only the lower bound and whole steps from it are tried.</source>
      <translation>Wenn gesetzt, werden nur die untere Grenze und ganze Schritte von ihr aus probiert.</translation>
    </message>
    <message>
      <source>Where the branches meet again.</source>
      <translation>Wo die Zweige wieder zusammentreffen.</translation>
    </message>
    <message>
      <source>Where the columns' names are. Lines above them are left out.</source>
      <translation>Wo die Spaltennamen stehen. Zeilen darüber werden weggelassen.</translation>
    </message>
    <message>
      <source>Where the lead time goes</source>
      <translation>Wo die Durchlaufzeit bleibt</translation>
    </message>
    <message>
      <source>Where the process goes from here.</source>
      <translation>Wohin der Prozess von hier aus geht.</translation>
    </message>
    <message>
      <source>Where the ridge levels off</source>
      <translation>Wo der Grat abflacht</translation>
    </message>
    <message>
      <source>Where the search went, and why.</source>
      <translation>Wohin die Suche ging und warum.</translation>
    </message>
    <message>
      <source>Where the surface is level</source>
      <translation>Stationärer Punkt der Fläche</translation>
    </message>
    <message>
      <source>Where the variation comes from. Pure error is the noise between repeats at one point; lack of fit is what the surface misses beyond that.</source>
      <translation>Woher die Streuung kommt. Der reine Fehler ist das Rauschen zwischen Wiederholungen an einem Punkt; der Anpassungsmangel ist, was die Fläche darüber hinaus verfehlt.</translation>
    </message>
    <message>
      <source>Whether the long-run mean meets the requirement, and how surely the replications show it. Single replications scatter more.</source>
      <translation>Ob der langfristige Mittelwert die Forderung erfüllt und wie sicher die Replikationen das zeigen. Einzelne Replikationen streuen stärker.</translation>
    </message>
    <message>
      <source>Whether the values could have come from this distribution.</source>
      <translation>Ob die Werte aus dieser Verteilung stammen könnten.</translation>
    </message>
    <message>
      <source>Which combinations of values are simulated.</source>
      <translation>Welche Kombinationen von Werten simuliert werden.</translation>
    </message>
    <message>
      <source>Which factors matter, how far each may move, and alternatives.</source>
      <translation>Welche Faktoren zählen, wie viel Spielraum jeder hat, und Alternativen.</translation>
    </message>
    <message>
      <source>Which of the file's runs, from 1 (default: the last)</source>
      <translation>Welcher Lauf der Datei, ab 1 (Standard: der letzte)</translation>
    </message>
    <message>
      <source>Which of the file's runs, from 1; the last by default</source>
      <translation>Welcher Lauf der Datei, ab 1; standardmäßig der letzte</translation>
    </message>
    <message>
      <source>Which one</source>
      <translation>Welche</translation>
    </message>
    <message>
      <source>Which replication of 'simulate' (default 1)</source>
      <translation>Welche Replikation von „simulate“ (Standard: 1)</translation>
    </message>
    <message>
      <source>Which, in order (default: all with numbers, dates or times)</source>
      <translation>Welche, der Reihe nach (Standard: alle mit Zahlen, Datum oder Uhrzeit)</translation>
    </message>
    <message>
      <source>Which, where there are several</source>
      <translation>Welcher, wenn es mehrere sind</translation>
    </message>
    <message>
      <source>Who is served next. Empty: first come, first served.</source>
      <translation>Wer als Nächstes bedient wird. Leer: in der Reihenfolge der Ankunft.</translation>
    </message>
    <message>
      <source>Whoever still waits then is served the next day.</source>
      <translation>Wer dann noch wartet, wird am nächsten Tag bedient.</translation>
    </message>
    <message>
      <source>Whole model</source>
      <translation>Gesamtes Modell</translation>
    </message>
    <message>
      <source>Whole run</source>
      <translation>Ganzer Lauf</translation>
    </message>
    <message>
      <source>Whom a vehicle serves that falls idle: the oldest request, or the nearest.</source>
      <translation>Wen ein frei werdendes Fahrzeug bedient: die älteste Anforderung oder die nächstgelegene.</translation>
    </message>
    <message>
      <source>Wishes</source>
      <translation>Wünsche</translation>
    </message>
    <message>
      <source>With --run-sheet nothing is simulated, so there is no run to keep.</source>
      <translation>Mit --run-sheet wird nichts simuliert, also gibt es keinen Lauf zu speichern.</translation>
    </message>
    <message>
      <source>With only %1 values the ranking is uncertain.</source>
      <translation>Bei nur %1 Werten ist die Rangfolge unsicher.</translation>
    </message>
    <message>
      <source>With set-ups, the way of a vehicle, and interruptions.</source>
      <translation>Mit Rüsten, Anfahrt und Unterbrechungen.</translation>
    </message>
    <message>
      <source>With the value</source>
      <translation>Mit dem Wert</translation>
    </message>
    <message>
      <source>With this version and the project as it was run, the command gives the same digits. A run that was stopped, continued, ended by the clock or given another design by hand needs the same steps again.</source>
      <translation>Mit dieser Version und dem Projekt im damaligen Stand liefert der Befehl dieselben Ziffern. Wurde ein Lauf gestoppt, fortgesetzt, vom Zeitlimit beendet oder von Hand auf eine andere Variante gesetzt, sind dieselben Schritte erneut nötig.</translation>
    </message>
    <message>
      <source>Within</source>
      <translation>Binnen</translation>
    </message>
    <message>
      <source>Within its bounds</source>
      <translation>In seinen Grenzen</translation>
    </message>
    <message>
      <source>Without dates</source>
      <translation>Ohne Datum</translation>
    </message>
    <message>
      <source>Without patience, no process ever takes the way for a time-out.</source>
      <translation>Ohne Angabe der Geduld nimmt kein Prozess je den Weg für den Abbruch.</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Bearbeitung</translation>
    </message>
    <message>
      <source>Work at a unit, such as a server. A process waits until the unit is free.</source>
      <translation>Arbeit an einer Einheit, etwa einem Server. Ein Prozess wartet, bis die Einheit frei ist.</translation>
    </message>
    <message>
      <source>Work may pile up</source>
      <translation>Arbeit könnte sich stauen</translation>
    </message>
    <message>
      <source>Work pauses</source>
      <translation>Arbeit ruht</translation>
    </message>
    <message>
      <source>Work per unit of time; 'load' is the number of requests present. Empty: 1.</source>
      <translation>Arbeit je Zeiteinheit; „load“ ist die Zahl der anwesenden Anfragen. Leer: 1.</translation>
    </message>
    <message>
      <source>Work piles up at %1</source>
      <translation>Arbeit staut sich bei %1</translation>
    </message>
    <message>
      <source>Work that the end of a shift leaves without a place pauses, and is not finished in overtime.</source>
      <translation>Arbeit, der das Schichtende den Platz nimmt, ruht und wird nicht in Überstunden beendet.</translation>
    </message>
    <message>
      <source>Workbook (XLSX)</source>
      <translation>Arbeitsmappe (XLSX)</translation>
    </message>
    <message>
      <source>Working hours</source>
      <translation>Arbeitsstunden</translation>
    </message>
    <message>
      <source>Worse</source>
      <translation>Schlechter</translation>
    </message>
    <message>
      <source>Worthless here and above. Leave it empty where more is always fine.</source>
      <translation>Hier und darüber wertlos. Leer lassen, wenn mehr immer recht ist.</translation>
    </message>
    <message>
      <source>Worthless here and below. Leave it empty where less is always fine.</source>
      <translation>Hier und darunter wertlos. Leer lassen, wenn weniger immer recht ist.</translation>
    </message>
    <message>
      <source>Write '==' to compare two values.</source>
      <translation>Schreiben Sie „==“, um zwei Werte zu vergleichen.</translation>
    </message>
    <message>
      <source>Write a date as 2026-03-04 or as 2026-03-04T06:00.</source>
      <translation>Schreiben Sie ein Datum als 2026-03-04 oder als 2026-03-04T06:00.</translation>
    </message>
    <message>
      <source>Write a report on a saved run</source>
      <translation>Einen Bericht über einen gespeicherten Lauf schreiben</translation>
    </message>
    <message>
      <source>Write both indices in one pair of brackets: [row, column].</source>
      <translation>Schreiben Sie beide Indizes in ein Klammerpaar: [Zeile, Spalte].</translation>
    </message>
    <message>
      <source>Write low:high, not '%1'.</source>
      <translation>Schreiben Sie unten:oben, nicht „%1“.</translation>
    </message>
    <message>
      <source>Write name=low:high or name=low:high:levels, not '%1'.</source>
      <translation>Schreiben Sie Name=unten:oben oder Name=unten:oben:Stufen, nicht „%1“.</translation>
    </message>
    <message>
      <source>Write name=value, not '%1'.</source>
      <translation>Schreiben Sie Name=Wert, nicht „%1“.</translation>
    </message>
    <message>
      <source>Write the design to this CSV or XLSX file, and simulate nothing</source>
      <translation>Den Plan in diese CSV- oder XLSX-Datei schreiben und nichts simulieren</translation>
    </message>
    <message>
      <source>Write to this file</source>
      <translation>In diese Datei schreiben</translation>
    </message>
    <message>
      <source>Wrong number of arguments: write %1(%2).</source>
      <translation>Falsche Anzahl von Argumenten: Schreiben Sie %1(%2).</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <source>You are here.</source>
      <translation>Sie sind hier.</translation>
    </message>
    <message>
      <source>Zoom and export</source>
      <translation>Zoom und Export</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Vergrößern</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Verkleinern</translation>
    </message>
    <message>
      <source>aliased</source>
      <translation>vermengt</translation>
    </message>
    <message>
      <source>amount</source>
      <translation>menge</translation>
    </message>
    <message>
      <source>and %1 more</source>
      <translation>und %1 weitere</translation>
    </message>
    <message>
      <source>at least %1</source>
      <translation>mindestens %1</translation>
    </message>
    <message>
      <source>at most %1</source>
      <translation>höchstens %1</translation>
    </message>
    <message>
      <source>baseline</source>
      <translation>Basis</translation>
    </message>
    <message>
      <source>batches of %1</source>
      <translation>Lose zu %1</translation>
    </message>
    <message>
      <source>batches of up to %1</source>
      <translation>Lose bis zu %1</translation>
    </message>
    <message>
      <source>beside</source>
      <translation>neben</translation>
    </message>
    <message>
      <source>best observed</source>
      <translation>bester beobachteter Wert</translation>
    </message>
    <message>
      <source>better</source>
      <translation>besser</translation>
    </message>
    <message>
      <source>breaks a constraint</source>
      <translation>verletzt eine Nebenbedingung</translation>
    </message>
    <message>
      <source>capacity %1</source>
      <translation>Kapazität %1</translation>
    </message>
    <message>
      <source>changed</source>
      <translation>geändert</translation>
    </message>
    <message>
      <source>column</source>
      <translation>spalte</translation>
    </message>
    <message>
      <source>comma, semicolon, tab, space, none, or one character (default: detected)</source>
      <translation>comma, semicolon, tab, space, none oder ein Zeichen (Standard: wird erkannt)</translation>
    </message>
    <message>
      <source>cost</source>
      <translation>kosten</translation>
    </message>
    <message>
      <source>day-first or month-first (default: detected)</source>
      <translation>day-first oder month-first (Standard: wird erkannt)</translation>
    </message>
    <message>
      <source>doubtful</source>
      <translation>fraglich</translation>
    </message>
    <message>
      <source>duration</source>
      <translation>Dauer</translation>
    </message>
    <message>
      <source>else</source>
      <translation>sonst</translation>
    </message>
    <message>
      <source>every %1</source>
      <translation>alle %1</translation>
    </message>
    <message>
      <source>exactly %1</source>
      <translation>genau %1</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>fehlgeschlagen</translation>
    </message>
    <message>
      <source>from %1</source>
      <translation>aus %1</translation>
    </message>
    <message>
      <source>from %1</source>
      <comment>a place</comment>
      <translation>von %1</translation>
    </message>
    <message>
      <source>given from outside</source>
      <translation>von außen gestellt</translation>
    </message>
    <message>
      <source>gives up</source>
      <translation>gibt auf</translation>
    </message>
    <message>
      <source>grid</source>
      <translation>raster</translation>
    </message>
    <message>
      <source>grid (default), factorial, central-composite, box-behnken, d-optimal or latin-hypercube</source>
      <translation>grid (Standard), factorial, central-composite, box-behnken, d-optimal oder latin-hypercube</translation>
    </message>
    <message>
      <source>h/day</source>
      <translation>h/Tag</translation>
    </message>
    <message>
      <source>higher</source>
      <translation>höher</translation>
    </message>
    <message>
      <source>holds up to %1</source>
      <translation>fasst bis zu %1</translation>
    </message>
    <message>
      <source>hours</source>
      <translation>Stunden</translation>
    </message>
    <message>
      <source>in use</source>
      <translation>belegt</translation>
    </message>
    <message>
      <source>leadTime</source>
      <translation>durchlaufzeit</translation>
    </message>
    <message>
      <source>length %1</source>
      <translation>Länge %1</translation>
    </message>
    <message>
      <source>line %1, column %2</source>
      <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
      <source>lower</source>
      <translation>niedriger</translation>
    </message>
    <message>
      <source>mark</source>
      <translation>merkmal</translation>
    </message>
    <message>
      <source>may be overloaded</source>
      <translation>womöglich überlastet</translation>
    </message>
    <message>
      <source>may break a constraint</source>
      <translation>verletzt womöglich eine Nebenbedingung</translation>
    </message>
    <message>
      <source>mean %1</source>
      <translation>Mittel %1</translation>
    </message>
    <message>
      <source>measured</source>
      <translation>messwerte</translation>
    </message>
    <message>
      <source>new</source>
      <translation>neu</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>no clear difference</source>
      <translation>kein klarer Unterschied</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>keine Daten</translation>
    </message>
    <message>
      <source>no upper limit</source>
      <translation>ohne Obergrenze</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nichts</translation>
    </message>
    <message>
      <source>not testable</source>
      <translation>nicht prüfbar</translation>
    </message>
    <message>
      <source>nothing else</source>
      <translation>nichts anderem</translation>
    </message>
    <message>
      <source>on duty</source>
      <translation>im Dienst</translation>
    </message>
    <message>
      <source>onTime</source>
      <translation>rechtzeitig</translation>
    </message>
    <message>
      <source>only %1</source>
      <translation>nur %1</translation>
    </message>
    <message>
      <source>over 99% sure</source>
      <translation>zu über 99 % sicher</translation>
    </message>
    <message>
      <source>overloaded</source>
      <translation>überlastet</translation>
    </message>
    <message>
      <source>p</source>
      <translation>p</translation>
    </message>
    <message>
      <source>per %1</source>
      <translation>pro %1</translation>
    </message>
    <message>
      <source>percentile</source>
      <translation>perzentil</translation>
    </message>
    <message>
      <source>plausible</source>
      <translation>plausibel</translation>
    </message>
    <message>
      <source>poor</source>
      <translation>schlecht</translation>
    </message>
    <message>
      <source>rates</source>
      <translation>raten</translation>
    </message>
    <message>
      <source>replications failed</source>
      <translation>Replikationen fehlgeschlagen</translation>
    </message>
    <message>
      <source>result</source>
      <translation>ergebnis</translation>
    </message>
    <message>
      <source>returns %1</source>
      <translation>liefert %1</translation>
    </message>
    <message>
      <source>ring of %1</source>
      <translation>Ring von %1</translation>
    </message>
    <message>
      <source>serve</source>
      <translation>bedienen</translation>
    </message>
    <message>
      <source>served</source>
      <translation>bedient</translation>
    </message>
    <message>
      <source>speed %1</source>
      <translation>Tempo %1</translation>
    </message>
    <message>
      <source>staff</source>
      <translation>Personal</translation>
    </message>
    <message>
      <source>starts %1</source>
      <translation>startet %1</translation>
    </message>
    <message>
      <source>station</source>
      <translation>Station</translation>
    </message>
    <message>
      <source>sure</source>
      <translation>sicher</translation>
    </message>
    <message>
      <source>t</source>
      <translation>t</translation>
    </message>
    <message>
      <source>table: %1</source>
      <translation>Tabelle: %1</translation>
    </message>
    <message>
      <source>takes %1</source>
      <translation>dauert %1</translation>
    </message>
    <message>
      <source>the same</source>
      <translation>gleich</translation>
    </message>
    <message>
      <source>the values only</source>
      <translation>nur die Werte</translation>
    </message>
    <message>
      <source>the values, and all between</source>
      <translation>die Werte und alles dazwischen</translation>
    </message>
    <message>
      <source>timetable</source>
      <translation>fahrplan</translation>
    </message>
    <message>
      <source>to</source>
      <comment>between the ends of a range</comment>
      <translation>bis</translation>
    </message>
    <message>
      <source>to %1</source>
      <translation>zu %1</translation>
    </message>
    <message>
      <source>true or false belongs here.</source>
      <translation>Hierher gehört true oder false.</translation>
    </message>
    <message>
      <source>unsound</source>
      <translation>nicht belastbar</translation>
    </message>
    <message>
      <source>unsure</source>
      <translation>unsicher</translation>
    </message>
    <message>
      <source>until %1</source>
      <translation>bis %1</translation>
    </message>
    <message>
      <source>until taken</source>
      <translation>bis zur Entnahme</translation>
    </message>
    <message>
      <source>up to %1 from %2</source>
      <translation>bis zu %1 aus %2</translation>
    </message>
    <message>
      <source>vehicles: %1</source>
      <translation>Fahrzeuge: %1</translation>
    </message>
    <message>
      <source>week</source>
      <translation>Woche</translation>
    </message>
    <message>
      <source>with set-ups</source>
      <translation>mit Rüsten</translation>
    </message>
    <message>
      <source>works in shifts</source>
      <translation>Schichtbetrieb</translation>
    </message>
    <message>
      <source>worse</source>
      <translation>schlechter</translation>
    </message>
    <message>
      <source>wrong mean</source>
      <translation>falsches Mittel</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>{seed} and a factor's name in braces are replaced by their values.</source>
      <translation>{seed} und Faktornamen in geschweiften Klammern werden durch ihre Werte ersetzt.</translation>
    </message>
    <message>
      <source>{seed} is the replication's random seed, so the factor or parameter 'seed' would never reach the program. Give it another name.</source>
      <translation>{seed} ist der Seed der Replikation, also käme der Faktor oder Parameter „seed“ nie beim Programm an. Geben Sie ihm einen anderen Namen.</translation>
    </message>
  </context>
</TS>
