doctor-title = فحص طابعتي
doctor-introduction = يحتاج الفحص إلى نحو دقيقتين وبضعة ملصقات.
doctor-working = لحظة…
doctor-print =
    { $count ->
        [zero] طباعة { $count } ملصق تجريبي
        [one] طباعة ملصق تجريبي واحد
        [two] طباعة ملصقين تجريبيين
        [few] طباعة { $count } ملصقات تجريبية
        [many] طباعة { $count } ملصقًا تجريبيًا
       *[other] طباعة { $count } ملصق تجريبي
    }
doctor-report = التقرير
doctor-report-hint = أرسل هذا التقرير عند طلب المساعدة. هو بالإنجليزية، وليس فيه شيء عن منتجاتك.
doctor-copy-report = نسخ التقرير
