doctor-title = プリンターを点検
doctor-introduction = 2分ほどかかり、ラベルを数枚使います。
doctor-working = お待ちください…
doctor-print = テストラベルを{ $count }枚印刷
doctor-report = レポート
doctor-report-hint = 問い合わせの際は、このレポートを送ってください。内容は英語で、商品の情報は含みません。
doctor-copy-report = レポートをコピー
