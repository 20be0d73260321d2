doctor-no-problem = لم يُعثر على أي مشكلة.
doctor-waits-for-job = لا يمكن فحص الطابعة أثناء طباعة مهمة. انتظر حتى تنتهي.
doctor-cannot-save = لا يستطيع guardbar الكتابة في { $folder }، لذا لا يحفظ السجل. { $cause }
doctor-paper-low = أوشكت اللفة على النفاد.
doctor-other-model = تقول الطابعة إنها من طراز آخر.
    .remedy = اختر ذلك الطراز.
doctor-silent = الطابعة لا ترد، فلا يمكن تأكيد طباعة ملصقاتها. كثير من الطابعات لا يرد أبدًا.
    .remedy = راجع إعداداتك.
doctor-ask-to-print =
    { $count ->
        [zero] هل تريد طباعة { $count } ملصق تجريبي؟
        [one] هل تريد طباعة ملصق تجريبي واحد؟
        [two] هل تريد طباعة ملصقين تجريبيين؟
        [few] هل تريد طباعة { $count } ملصقات تجريبية؟
        [many] هل تريد طباعة { $count } ملصقًا تجريبيًا؟
       *[other] هل تريد طباعة { $count } ملصق تجريبي؟
    }
doctor-ask-position = أمسك الملصق بحيث يمكنك قراءته. كيف يبدو إطاره؟
doctor-ask-scan = اقرأ بالقارئ الباركود الذي على الملصق الجديد.
doctor-ask-count = هل خرجت كل الملصقات الجديدة كاملة ودون تكرار؟ أرقامها من 1 إلى { $last }.
doctor-ask-feed = هل الإطار في الموضع نفسه على كل ملصق، دون ملصق فارغ بينها؟
doctor-ask-cut-each = هل قصّت الطابعة بعد كل ملصق، خارج إطاره؟
doctor-ask-cut-end = هل قصّت الطابعة بعد الملصق الأخير، خارج إطاره؟
doctor-ask-roll-out = أخرج اللفة من الطابعة، لنرى هل تلاحظ ذلك.
doctor-yes = نعم
doctor-no = لا
doctor-centred = كامل وفي الوسط
doctor-too-far-left = مزاح لليسار
doctor-too-far-right = مزاح لليمين
doctor-too-high = مزاح للأعلى
doctor-too-low = مزاح للأسفل
doctor-wrong-size = كبير جدًا أو صغير جدًا
doctor-garbage = لا تظهر إلا رموز غريبة
doctor-nothing = لم يُطبع شيء
doctor-does-not-scan = القارئ لا يقرؤه
doctor-roll-is-out = أخرجت اللفة
doctor-skip = تخطي هذه الخطوة
doctor-off-centre = الطباعة ليست في وسط الملصق.
    .remedy = حرّكها مليمترًا واحدًا، وأعد الفحص.
doctor-size-differs = مقاس الطباعة لا يطابق مقاس الملصق.
    .remedy = راجع إعداداتك.
doctor-not-understood = لم تطبع الطابعة الملصق كما أُرسل.
    .help = إن خرج الورق أبيض، فاقلب اللفة.
    .remedy = راجع إعداداتك.
doctor-bars-unreadable = لا يستطيع القارئ قراءة الخطوط.
    .help = نظّف رأس الطباعة.
    .remedy = زد درجة السواد إن كانت الخطوط رمادية. وإن تلاصقت، فاجعلها أفتح أو أرفع.
doctor-other-number = أعطى القارئ رقمًا غير الذي على الملصق.
    .help = اقرأ بالقارئ الملصق التجريبي فقط. تحقق من لغة لوحة المفاتيح في القارئ، ومن أنه يرسل كل الخانات.
doctor-false-confirmation = أكدت الطابعة طباعة ملصقات لم تخرج سليمة.
    .help = عُدّ ملصقاتك بعد كل مهمة، وأبلغ عن هذه المشكلة.
doctor-labels-lost = ضاعت بعض الملصقات في طريقها إلى الطابعة.
    .remedy = راجع إعداداتك.
doctor-gap-differs = تحرّك الطابعة الورق بمسافة خاطئة.
    .remedy = قِس الفاصل بين ملصقين، وأدخله بدقة.
doctor-sensor-misses = لا تجد الطابعة بداية كل ملصق.
    .help = عايرها كما يشرح دليلها.
    .remedy = راجع إعداداتك.
doctor-bad-cut = لا تقص الطابعة كما ينبغي لهذا الطراز.
    .remedy = أوقف القص، أو اختر طرازًا آخر.
doctor-fault-unnoticed = لا تنبّه الطابعة إلى نفاد الورق.
    .help = عُدّ ملصقاتك عند انتهاء اللفة.
doctor-put-roll-back = أعد اللفة إلى مكانها.
