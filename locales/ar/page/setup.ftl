setup-which-printer = أي طابعة؟
setup-choose-once = اختر مرة واحدة، وسيتذكرها guardbar.
setup-on-network = على الشبكة
setup-connect = اتصال
setup-look-again = إعادة البحث عن طابعات
setup-which-labels = ما الملصقات التي في الطابعة؟
setup-more-paper = مقاس آخر، درجة السواد، القص
print-test-label = طباعة ملصق تجريبي
setup-alignment-hint = اطبعها على ورق عادي، وضعها فوق ورقة ملصقات أمام الضوء. يجب أن يكون طول المسطرة 100 مم.
nudge-hint = إن لم تكن الطباعة في الوسط، فحرّكها:
nudge-left = تحريك الطباعة لليسار
nudge-up = تحريك الطباعة للأعلى
nudge-down = تحريك الطباعة للأسفل
nudge-right = تحريك الطباعة لليمين
printer-yours = طابعتك
printer-office-hint = أوراق ملصقات A4 أو Letter
printer-none-hint = للتجربة، أو لإنشاء PDF
setup-asking-printer = جارٍ سؤال الطابعة عن طرازها…
setup-model-unknown = هذه الطابعة لا تذكر طرازها. اختره بنفسك: الطراز الخاطئ قد يفسد خطوط الباركود.
setup-none-plugged-in = طابعتك غير ظاهرة؟ صِلها وشغّلها، ثم أعد البحث.
setup-baud-rate = سرعة النقل، من صفحة الاختبار الذاتي للطابعة
stock-told-by-printer = الطابعة نفسها تذكر ذلك، وستُسأل من جديد إذا غيّرت اللفة.
stock-ask-printer = سؤال الطابعة
stock-side-by-side = { $count } جنبًا إلى جنب
stock-sheet-size =
    { $count ->
        [zero] { $count } ملصق، { $size }
        [one] ملصق واحد، { $size }
        [two] ملصقان، { $size }
        [few] { $count } ملصقات، { $size }
        [many] { $count } ملصقًا، { $size }
       *[other] { $count } ملصق، { $size }
    }
nudged-left = { $distance } لليسار
nudged-right = { $distance } لليمين
nudged-up = { $distance } للأعلى
nudged-down = { $distance } للأسفل
