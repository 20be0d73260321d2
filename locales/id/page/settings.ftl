control-profile = Model printer
    .blank = Pilih model

control-size = Ukuran label
    .blank = 45x25, atau 2x1in

control-roll = Rol

control-label-sheet = Kode kertas label, atau susunan sendiri
    .blank = L7160, atau a4,3x8,70x36

control-start-at = Label kosong pertama
control-offset-x = Geser ke kanan
control-offset-y = Geser ke bawah
control-gap = Celah antarlabel, mm

control-across = Label berjajar
    .blank = 1

control-column-gap = Celah samping, mm
    .blank = 2

control-stock = Kertas
    .blank = Otomatis

control-cut = Potong
    .blank = Otomatis

control-darkness = Kepekatan, 0 sampai 100
    .blank = Bawaan printer

control-speed = Kecepatan, 1 sampai 9
    .blank = Bawaan printer

control-currency = Mata uang
    .blank = Rp, $, €

control-decimal = Tanda desimal
    .blank = Seperti di daftar
control-thousands = Tanda ribuan
    .blank = Seperti di daftar

control-currency-side = Simbol mata uang
    .blank = Otomatis

control-language = Bahasa label
    .blank = Inggris

control-page-language = Bahasa halaman ini
    .blank = Seperti di browser

control-date-format = Bentuk tanggal
    .blank = 2027-01-31

control-length-unit = Satuan panjang
    .blank = Milimeter

control-weight-unit = Satuan berat
    .blank = Kilogram

control-sheet-paper = Lembar label
    .blank = A4

control-best-before = Baik sebelum
    .blank = Jumlah hari/tanggal

control-use-by = Gunakan sebelum
    .blank = Jumlah hari/tanggal

control-unit-price-per = Harga pembanding, per
    .blank = kg, l, atau 100 g

control-add-tax = Tambah pajak, %
    .blank = Tidak ada

control-decimals = Angka desimal
    .blank = Sesuai mata uang

control-rotate = Putar
    .blank = Otomatis

control-bar-height = Tinggi garis, mm
    .blank = Otomatis

control-module = Garis tertipis, titik
    .blank = Otomatis

control-field = Sama di semua label
    .blank = lot=A12

control-digital-link = Tautan kode QR
    .blank = https://example.com

control-symbology = Jenis kode
    .blank = Otomatis

control-twelve = Dua belas digit
    .blank = Otomatis

control-without-code = Barang tanpa barcode
    .blank = Tanpa label

control-packaging = Digit kemasan dus

control-copies = Jumlah label per barang
    .blank = 1

control-sheet = Sheet
    .blank = Nama atau nomornya

control-encoding = Pengodean
    .blank = Otomatis

control-number-range = Rentang nomor, atau awalan perusahaan GS1 Anda
    .blank = 29XXXXX

control-in-store = Data dalam barcode

control-template = Templat
    .blank = Otomatis

control-column = Kolom
control-prices-in-cents = Harga dalam sen
control-prices-include-tax = Harga apa adanya
control-sort = Urutan cetak
control-reverse = Terbesar dulu
control-cell = Sel yang diubah
control-row-copies = Jumlah label per baris
control-skip-invalid = Lewati baris itu
control-strict = Hanya garis setinggi standar
choice-stock-gap = Label bercelah
choice-stock-mark = Label bertanda hitam
choice-stock-continuous = Kertas kontinu
choice-cut-each = Potong tiap label
choice-cut-end = Potong di akhir
choice-cut-never = Jangan potong
choice-decimal-comma = Koma (12,50)
choice-decimal-point = Titik (12.50)
choice-currency-side-before = Sebelum harga
choice-currency-side-after = Setelah harga
choice-rotate-0 = Tegak
choice-rotate-90 = Diputar ke kanan
choice-rotate-180 = Terbalik
choice-rotate-270 = Diputar ke kiri
choice-prices-in-cents-true = Harga dalam sen
choice-prices-in-cents-false = Bukan dalam sen
choice-twelve-upc-a = UPC-A lengkap
choice-twelve-ean13 = EAN-13 tanpa digit cek
choice-without-code-skip = Tanpa label
choice-without-code-sku = SKU sebagai barcode
choice-without-code-text = Teks saja
choice-symbology-ean13 = EAN-13
choice-symbology-ean8 = EAN-8
choice-symbology-upc-a = UPC-A
choice-symbology-upc-e = UPC-E
choice-symbology-isbn = ISBN
choice-symbology-issn = ISSN
choice-symbology-code128 = Kode sendiri (Code 128)
choice-symbology-mixed = Barcode dan kode sendiri
choice-symbology-itf14 = Dus (ITF-14)
choice-symbology-gs1-128 = GS1-128
choice-length-unit-in = Inci
choice-weight-unit-lb = Pon (lb)
choice-sheet-paper-letter = Letter
